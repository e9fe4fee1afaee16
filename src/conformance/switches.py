#!/usr/bin/env python3
"""Shows that the five real hosts start, and agree with the mdm on the PATH, after each kind of switch.

    switches.py [HOST...]

Each case lays out settings and runs mdm on the skill kiln. After every command the host is asked
which of kiln and glaze it shows its model, and must give the answer that 'mdm hosts' gives. That
must be the state that was asked for, unless mdm exited with 1. Each host is fetched from npm, then
runs with no network and a scratch home. Needs Linux, root (for unshare) and ip. Exits 1 if
anything differs.
"""

import json
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

sys.dont_write_bytecode = True
import host
import shown

CLAUDE, LOCAL = ".claude/settings.json", ".claude/settings.local.json"
CODEX, GEMINI, COPILOT = "~/.codex/config.toml", ".gemini/settings.json", "~/.copilot/settings.json"
OPENCODE, USER_OPENCODE = "opencode.json", "~/.config/opencode/opencode.json"


class Case(NamedTuple):
    """A step is a command and the exit status that it should have. The library lies in the folder of start."""
    host: str
    files: dict
    steps: str = "disable 0, enable 0"
    start: str = "."
    personal: bool = False


def permission(rules):
    return json.dumps({"permission": rules})


CASES = [
    Case("claude-code", {}, "disable 0, rename 0, enable 0"),
    Case("claude-code", {}, personal=True),
    Case("claude-code", {}, start="apps/web"),
    Case("claude-code", {CLAUDE: '\ufeff{\r\n\t"skillOverrides": {}\r\n}', LOCAL: '{"skillOverrides": {"kiln": "on"}}'}),
    Case("claude-code", {CLAUDE: "// ours\n{}"}, "disable 1"),
    Case("claude-code", {"~/" + CLAUDE: '{"skillOverrides": {"kiln": "off"}}'}, "enable 1"),
    Case("codex", {}, "disable 0, rename 0, enable 0"),
    Case("codex", {}, personal=True),
    Case("codex", {CODEX: 'model = "x"\n[[skills.config]]\nname = "kiln"\nenabled = false\n[features]\nmemories = true\n'}, "enable 0"),
    Case("codex", {CODEX: "[[skills.config]]\nenabled = false # hot\nname = 'kiln'"}, "rename 0, enable 0"),
    Case("codex", {CODEX: "[skills]\r\nconfig = [\r\n  {name = 'kiln', enabled = true} # ours\r\n]\r\n"}),
    Case("codex", {CODEX: "skills = { max_context_tokens = 9000 }"}),
    Case("codex", {CODEX: "skills.max_context_tokens = 9000\n[tui]"}),
    Case("gemini", {}, "disable 0, rename 0, enable 0"),
    Case("gemini", {}, personal=True),
    Case("gemini", {}, start="apps/web"),
    Case("gemini", {GEMINI: '{"skills": {"disabled": ["KILN" // hot\n]} // ours\n}'}, "enable 0, disable 0"),
    Case("gemini", {"~/" + GEMINI: '{"skills": {"disabled": ["kiln"]}}'}, "enable 1"),
    Case("opencode", {}, "disable 0, rename 0, enable 0"),
    Case("opencode", {}, personal=True),
    Case("opencode", {OPENCODE: permission({"skill": {"kiln": "ask"}})}, "disable 0", start="apps/web"),
    Case("opencode", {OPENCODE: permission("allow")}),
    Case("opencode", {OPENCODE + "c": '{"permission": {"skill": "ask", // ours\n},}'}),
    Case("opencode", {OPENCODE: permission({"skill": {"kiln": "ask", "*": "allow"}})}),
    Case("opencode", {OPENCODE: permission({"skill": {"*": "deny", "kiln": "allow"}})}),
    Case("opencode", {OPENCODE: permission("deny")}, "enable 0"),
    Case("opencode", {OPENCODE: permission({"skill": {}, "*": "allow"})}, "disable 1"),
    Case("opencode", {OPENCODE: "{}", ".opencode/opencode.json": permission({"skill": {"kiln": "allow"}})}, "disable 0"),
    Case("opencode", {USER_OPENCODE: permission({"skill": {"kiln": "deny"}})}, "enable 1"),
    Case("copilot", {}, "disable 0, rename 0, enable 0", personal=True),
    Case("copilot", {COPILOT: '// ours\n{"disabledSkills": ["glaze",],}'}, personal=True),
    Case("copilot", {}, "disable 1"),
    Case("copilot", {COPILOT: '{"disabledSkills": ["kiln"]}'}, "enable 1"),
]


def lay(case, project, home):
    base = home if case.personal else project / case.start
    files = {base / f".claude/skills/{name}/SKILL.md": f"---\nname: {name}\ndescription: Sample {name}-marker.\n---\nGo.\n" for name in ("kiln", "glaze")}
    files.update({home / name[2:] if name.startswith("~/") else project / name: text for name, text in case.files.items()})
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
    home.mkdir(exist_ok=True)
    (base / ".agents").mkdir()
    (base / ".agents/skills").symlink_to("../.claude/skills")
    subprocess.run(["git", "init", "-q", project], check=True, env=host.scratch_variables(home))


def play(case):
    """A line for each step, and how many of them went wrong."""
    with tempfile.TemporaryDirectory() as scratch:
        project, home = Path(scratch, "project").resolve(), Path(scratch, "home").resolve()
        lay(case, project, home)
        start, name, wanted, lines, wrong = project / case.start, "kiln", False, [f"{case.host} {case[1:]}"], 0

        def mdm(*words):
            done = subprocess.run(["mdm", *words, "--format", "json", *(["--scope", "personal"] if case.personal else [])], cwd=start,
                                  env={**host.scratch_variables(home), "MDM_NO_ARCHIVE": "1"}, capture_output=True, text=True)
            return done.returncode, json.loads(done.stdout or sys.exit(done.stderr))

        for command, expected in map(str.split, case.steps.split(", ")):
            if command == "rename":
                status, name = mdm("rename", name, "oven")[0], "oven"
            else:
                status, answer = mdm(command, name, "--host", case.host)
                wanted = (command == "enable") == (status == 0)
            ours = {skill["name"].replace("oven", "kiln") for skill in mdm("hosts")[1]["skills"] if skill["hosts"][case.host]["loaded"]}
            if case.start != "." and case.host != "claude-code":  # Of the others, 'hosts' speaks only for the root.
                ours = {"glaze", *(["kiln"] if answer["switches"][0]["state"] == "on" else [])}
            text = shown.text(case.host, start, home, {})
            theirs = text and {skill for skill in ("kiln", "glaze") if f"{skill}-marker" in text}
            agree = ours == theirs and ("kiln" in ours) == wanted and status == int(expected)
            wrong += not agree
            lines.append(f"  {'ok' if agree else 'DIFFERS'}: {command} exits {status}; mdm says {sorted(ours)}, the host {sorted(theirs) if text else 'does not start'}")
        return lines, wrong


def main():
    names = sys.argv[1:] or list(shown.PACKAGES)
    if not set(names) <= set(shown.PACKAGES):
        sys.exit(__doc__)
    for name in names:
        shown.install(name)
    host.leave_the_network()
    steps = wrong = 0
    with ThreadPoolExecutor(2) as pool:
        for lines, count in pool.map(play, [case for case in CASES if case.host in names]):
            print(*lines, sep="\n", flush=True)
            steps, wrong = steps + len(lines) - 1, wrong + count
    print(f"{steps - wrong} of {steps} steps agree.")
    return wrong


sys.exit(1 if main() else 0)
