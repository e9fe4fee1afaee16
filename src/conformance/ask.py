#!/usr/bin/env python3
"""Asks the real Claude Code what it shows its model, and compares.

    ask.py record [--version V]          ask every recorded case again, show what changed, save the answers
    ask.py headers SEED [COUNT]          compare the mdm on PATH on generated headers (default 500)
    ask.py project FOLDER [MODEL...]     compare it on a project, under the default model and these

The host is fetched from npm. It then runs with no network, a scratch home and a stand-in model, so no
account is needed. Needs Linux, root (for unshare) and ip. Exits 1 if anything differs.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.dont_write_bytecode = True
import headers
import host

CASES = Path(__file__).resolve().parents[1] / "test/resources/conformance"
ROOMY = {"SLASH_COMMAND_TOOL_CHAR_BUDGET": "9000000"}


def expand(text):
    return re.sub(r"«(\d+) × (.*?)»", lambda run: run[2] * int(run[1]), text)


def shorten(text):
    return re.sub(r"(\S)\1{39,}", lambda run: f"«{len(run[0])} × {run[1]}»", text)


def lay(root, files):
    """Paths count from the project, or after ~/ from the home folder. $ROOT is the folder of both."""
    for folder in ("home", "project"):
        (root / folder).mkdir()
    for name, content in files.items():
        path = root / "home" / name[2:] if name.startswith("~/") else root / "project" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.name == ".git":
            subprocess.run(["git", "init", "-q", path.parent], check=True, env=host.scratch_variables(root / "home"))
        elif content.startswith("-> "):
            path.symlink_to(content[3:])
        else:
            path.write_bytes(expand(content).replace("$ROOT", str(root)).encode())


def as_files(texts):
    return {f".claude/skills/s{number:04}/SKILL.md": text for number, text in enumerate(texts)}


def by_number(lines, count):
    """What follows each numbered skill's name; None where it is not listed."""
    found = {line[:5]: line[5:] for line in lines}
    return [found.get(f"s{number:04}") for number in range(count)]


def ask(program, case):
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch).resolve()
        lay(root, case["files"])
        start = root / "project" / case.get("start", ".")
        start.mkdir(parents=True, exist_ok=True)
        return host.listing(program, start, root / "home", case.get("variables", {}), case.get("model"))


def record(program, version):
    # The host's own texts are not ours to keep, so only their sizes are.
    own = {line.partition(": ")[2] for line in ask(program, {"files": {}})}
    def sized(line):
        name, _, text = line.partition(": ")
        is_own = text and (text in own or (text.endswith("…") and any(whole.startswith(text[:-1]) for whole in own)))
        return f"{name}: «host's {len(text.replace(chr(10), ''))}»" if is_own else shorten(line)

    changed = 0
    for file in ("headers.json", "projects.json"):
        recorded = json.loads((CASES / file).read_text())
        cases = recorded["cases"]
        if file == "headers.json":
            lines = ask(program, {"files": as_files(case["text"] for case in cases), "variables": ROOMY})
            answers = [line and shorten(line) for line in by_number(lines, len(cases))]
        else:
            with ThreadPoolExecutor(2) as pool:
                answers = [[sized(line) for line in lines] for lines in pool.map(lambda case: ask(program, case), cases)]
        for case, answer in zip(cases, answers):
            was = case.get("answer", answer)
            if was != answer:
                changed += 1
                if file == "projects.json":
                    was, now = [line for line in was if line not in answer], [line for line in answer if line not in was]
                print(f"{case.get('name') or repr(case['text'])}\n  {recorded['host']}: {was!r}\n  {version}: {now if file == 'projects.json' else answer!r}")
            case["answer"] = answer
        rows = ",\n".join(json.dumps(case, ensure_ascii=False) for case in cases)
        (CASES / file).write_text(f'{{"host": "{version}", "cases": [\n{rows}\n]}}\n')
    print(f"{changed} answers changed.")
    return changed


def predicted(folder, home, variables, model):
    """The listing by mdm. Of an entry that is no skill it gives only the name."""
    done = subprocess.run(["mdm", "budget", "--format", "json", "--no-usage", *(["--model", model] if model else [])], cwd=folder,
                          env={**host.scratch_variables(home), **variables}, capture_output=True, text=True)
    budget = json.loads(done.stdout or sys.exit(done.stderr))
    lines = [skill["command"] + (f" ({skill['alias']})" if skill["alias"] else "") + (f": {skill['text']}" if skill["text"] else "")
             for skill in budget["skills"] if skill["listed"] != "hidden"]
    return lines, {other["command"] for other in budget["others"]}


def compare_headers(program, seed, count):
    texts = headers.generate(seed, count)
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        lay(root, as_files(texts))
        ours = by_number(predicted(root / "project", root / "home", ROOMY, None)[0], count)
        theirs = by_number(host.listing(program, root / "project", root / "home", ROOMY), count)
    wrong = [case for case in zip(texts, theirs, ours) if case[1] != case[2]]
    for text, real, ours in wrong:
        print(f"{text[:400]!r}\n  host: {real and real[:200]!r}\n  mdm:  {ours and ours[:200]!r}")
    print(f"{count - len(wrong)} of {count} agree.")
    return len(wrong)


def compare_project(program, folder, models):
    wrong = 0
    for model in [None, *models]:
        with tempfile.TemporaryDirectory() as scratch:
            ours, others = predicted(folder, Path(scratch), {}, model)
            theirs = host.listing(program, folder, Path(scratch), {}, model)
        named = {line.partition(": ")[0] for line in theirs} & others
        differences = {*ours} ^ {line for line in theirs if line.partition(": ")[0] not in named} | (others - named)
        for line in sorted(differences):
            print(f"  only {'the host' if line in theirs else 'mdm'}: {line[:200]!r}")
        print(f"{model or 'default'}: {len(theirs)} entries, {sum(': ' in line for line in theirs)} with text, {len(differences)} differences.")
        wrong += len(differences)
    return wrong


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("job", choices=["record", "headers", "project"])
    parser.add_argument("words", nargs="*")
    parser.add_argument("--version", default=json.loads((CASES / "headers.json").read_text())["host"])
    options = parser.parse_args()
    if options.job != "record" and not options.words:
        parser.error(f"{options.job} needs an argument")
    program = host.install(options.version)
    host.leave_the_network()
    if options.job == "record":
        return record(program, options.version)
    if options.job == "headers":
        return compare_headers(program, options.words[0], int(options.words[1]) if options.words[1:] else 500)
    return compare_project(program, Path(options.words[0]).resolve(), options.words[1:])


sys.exit(1 if main() else 0)
