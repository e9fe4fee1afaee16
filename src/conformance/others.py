#!/usr/bin/env python3
"""Asks Codex, Gemini CLI, OpenCode and Copilot CLI which skills they load, and compares.

    others.py record           ask about every header of the suite, show what changed, save the answers
    others.py project FOLDER   compare 'mdm hosts' on the PATH with all four

Each host is fetched from npm, then runs with no network and a scratch home. To ask a new version,
change it in HOSTS. Needs Linux and root (for unshare). Exits 1 if anything differs.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

CASES = Path(__file__).resolve().parents[1] / "test/resources/conformance"
HOSTS = {
    "codex": ("@openai/codex@0.169.0", "@openai/codex-linux-x64/vendor/x86_64-unknown-linux-musl/bin/codex", "debug prompt-input"),
    "gemini": ("@google/gemini-cli@0.61.0", ".bin/gemini", "skills list"),
    "opencode": ("opencode-linux-x64@1.18.34", "opencode-linux-x64/bin/opencode", "debug skill"),
    "copilot": ("@github/copilot@1.0.102", "@github/copilot-linux-x64/copilot", "skill list --json"),
}
QUIET = {"DO_NOT_TRACK": "1", "GEMINI_CLI_TRUST_WORKSPACE": "true", "OPENCODE_DISABLE_MODELS_FETCH": "1",
         "OPENCODE_DISABLE_AUTOUPDATE": "1", "COPILOT_OFFLINE": "true", "LC_ALL": "C.UTF-8", "PATH": os.environ["PATH"]}


def output(host, project):
    package, program, words = HOSTS[host]
    prefix = Path(tempfile.gettempdir(), "mdm-hosts", host)
    manifest = prefix / "node_modules" / package.rpartition("@")[0] / "package.json"
    if not manifest.exists() or json.loads(manifest.read_text())["version"] != package.rpartition("@")[2]:
        subprocess.run(["npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefix", prefix, package], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryFile("w+", errors="replace") as text:  # Some hosts cut a pipe short.
        subprocess.run(["unshare", "--net", prefix / "node_modules" / program, *words.split()], cwd=project, timeout=300,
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
