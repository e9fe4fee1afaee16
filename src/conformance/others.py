#!/usr/bin/env python3
"""Asks Codex, Gemini CLI, OpenCode and Copilot CLI which skills they load, and compares.

    others.py record           ask about every header of the suite, show what changed, save the answers
    others.py project FOLDER   compare 'mdm hosts' on the PATH with all four

Each host is fetched from npm, then runs with no network and a scratch home. To ask a new version,
change it in shown.py. Needs Linux and root (for unshare). Exits 1 if anything differs.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
from shown import QUIET, install

CASES = Path(__file__).resolve().parents[1] / "test/resources/conformance"
HOSTS = {"codex": "debug prompt-input", "gemini": "skills list", "opencode": "debug skill", "copilot": "skill list --json"}


def output(host, project):
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryFile("w+", errors="replace") as text:  # Some hosts cut a pipe short.
        subprocess.run(["unshare", "--net", install(host), *HOSTS[host].split()], cwd=project, timeout=300,
                       env={**QUIET, "HOME": home, "TMPDIR": home}, stdin=subprocess.DEVNULL, stdout=text, stderr=subprocess.DEVNULL)
        text.seek(0)
        return text.read()


def loaded(host, project):
    """The real paths of the SKILL.md files that the host loads."""
    text = output(host, project)
    if host == "codex":
        roots = dict(re.findall(r"- `(r\d+)` = `(.*?)`", text))
        paths = [os.path.join(roots.get(root, ""), path) for root, path in re.findall(r"\(file: (?:(r\d+)/)?([^()]*?SKILL\.md)\)", text)]
    elif host == "gemini":
        paths = re.findall(r"(?m)^  Location: +(.*)", text)
    else:
        paths = [skill.get("location") or skill["path"] + "/SKILL.md" for skill in json.loads(text)]
    return {os.path.realpath(path) for path in paths}


def texts():
    """Each header with a name of its own, since these hosts keep one skill of a name; every tenth also without."""
    for number, case in enumerate(json.loads((CASES / "headers.json").read_text())["cases"]):
        text = case["text"]
        if re.search(r"(?m)^name", text):
            yield re.sub(r'(?m)^(name: "?)(?=[^"\s])(.*?)("?\r?)$', lambda name: f"{name[1]}{name[2]}{number}{name[3]}", text)
        else:
            yield re.sub(r"^\ufeff?---[ \t]*(\r?\n)", lambda start: f"{start[0]}name: n{number}{start[1]}", text)
            if number % 10 == 0:
                yield text


def record():
    file = CASES / "others.json"
    before = {case["text"]: case for case in json.loads(file.read_text())["cases"]} if file.exists() else {}
    cases = [{**before.get(text, {}), "text": text, "loaded": []} for text in dict.fromkeys(texts())]
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["git", "init", "-q", scratch], check=True, env={**QUIET, "HOME": scratch})
        paths = [Path(scratch, f".agents/skills/s{number:04}/SKILL.md").resolve() for number in range(len(cases))]
        for path, case in zip(paths, cases):
            path.parent.mkdir(parents=True)
            path.write_bytes(re.sub(r"«(\d+) × (.*?)»", lambda run: run[2] * int(run[1]), case["text"]).encode())
        for host in HOSTS:
            answer = loaded(host, scratch)
            for path, case in zip(paths, cases):
                case["loaded"] += [host] if str(path) in answer else []
    changed = [case for case in cases if before.get(case["text"], case)["loaded"] != case["loaded"]]
    for case in changed:
        print(f"{case['text']!r}: {before[case['text']]['loaded']} is now {case['loaded']}")
    file.write_text('{"cases": [\n' + ",\n".join(json.dumps(case, ensure_ascii=False) for case in cases) + "\n]}\n")
    return len(changed)


def compare(project):
    with tempfile.TemporaryDirectory() as home:
        variables = {**QUIET, "HOME": home, "CLAUDE_CONFIG_DIR": home + "/.claude", "MDM_MANAGED_DIR": home + "/managed", "MDM_NO_ARCHIVE": "1"}
        skills = json.loads(subprocess.run(["mdm", "hosts", "--format", "json"], cwd=project, env=variables, capture_output=True).stdout)["skills"]
    wrong = 0
    for host in HOSTS:
        answer = loaded(host, project)
        differing = [skill for skill in skills if skill["hosts"][host]["loaded"] != (os.path.realpath(Path(project, skill["path"])) in answer)]
        for skill in differing:
            print(f"  {host}: {skill['name']}: mdm says {skill['hosts'][host]}")
        print(f"{host}: {sum(skill['hosts'][host]['loaded'] for skill in skills)} of {len(skills)} load, {len(differing)} differences.")
        wrong += len(differing)
    return wrong


if sys.argv[1:] != ["record"] and (len(sys.argv) != 3 or sys.argv[1] != "project"):
    sys.exit(__doc__)
sys.exit(1 if (record() if sys.argv[1] == "record" else compare(sys.argv[2])) else 0)
