#!/usr/bin/env python3
"""Runs prune on past commits, and compares its lists with what the maintainers did next.

    backtest.py [--repairs] REPOSITORY...

Each repository is checked out as it stood 90 and 180 days before its last commit. A skill counts as
removed if, 90 days on, no folder has its name and git does not see it renamed. Chance is each
snapshot's own rate of removal. With --repairs it also prints every repair line beside the line of
the skill, for labelling, and adds the last commit as a snapshot. It runs the mdm on the PATH.
"""

import datetime
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

QUARTER = datetime.timedelta(days=90)


def git(repository, *words):
    return subprocess.run(["git", "-C", repository, *words], capture_output=True).stdout.decode(errors="replace").strip()


def commit_at(repository, day):
    return git(repository, "rev-list", "-1", "--first-parent", f"--before={day}T23:59:59Z", "HEAD")


def prune(clone, commit, day):
    git(clone, "read-tree", "--reset", commit)
    git(clone, "update-ref", "--no-deref", "HEAD", commit)
    git(clone, "clean", "-qffdx")
    git(clone, "checkout-index", "-af")  # goes on past a blob that a partial clone lacks
    home = str(Path(clone).parent)
    variables = {**os.environ, "HOME": home, "CLAUDE_CONFIG_DIR": home + "/.claude", "MDM_MANAGED_DIR": home + "/managed", "MDM_NO_ARCHIVE": "1"}
    done = subprocess.run(["mdm", "prune", "--as-of", str(day), "--no-usage", "--format", "json"], cwd=clone, env=variables, capture_output=True, text=True)
    return json.loads(done.stdout)["skills"] if done.stdout else []


def removed(clone, skills, commit, later):
    files = git(clone, "ls-tree", "-r", "--name-only", later).split("\n")
    names = {Path(file).parent.name for file in files if file.endswith("SKILL.md")}
    changes = git(clone, "diff", "-M", "--name-status", "--diff-filter=R", commit, later, "--", "*SKILL.md")
    renamed = {Path(line.split("\t")[1]).parent.name for line in changes.split("\n") if line}
    return {skill["name"] for skill in skills} - names - renamed


def print_repairs(clone, skills, seen):
    for skill in skills:
        for fact in skill["evidence"]:
            if skill["action"] and "line" in fact and (skill["name"], fact["message"]) not in seen:
                seen.add((skill["name"], fact["message"]))
                line = Path(clone, fact["file"]).read_text(errors="replace").split("\n")[fact["line"] - 1]
                print(f"  {fact['kind']} {skill['name']}:{fact['line']} {fact['message']} | {line.strip()[:160]}")


def main():
    repairs = "--repairs" in sys.argv
    totals = [0, 0, 0, 0.0]
    for repository in [word for word in sys.argv[1:] if word != "--repairs"] or sys.exit(__doc__):
        last = datetime.date.fromisoformat(git(repository, "log", "-1", "--format=%cs"))
        seen = set()
        with tempfile.TemporaryDirectory() as scratch:
            clone = scratch + "/clone"
            git(".", "clone", "-q", "--shared", "--no-checkout", repository, clone)
            for day in [last - 2 * QUARTER, last - QUARTER, *([last] if repairs else [])]:
                commit = commit_at(repository, day)
                skills = prune(clone, commit, day) if commit else []
                if skills and day != last:
                    gone = removed(clone, skills, commit, commit_at(repository, day + QUARTER))
                    retire = {skill["name"] for skill in skills if skill["action"] == "retire"}
                    row = [len(skills), len(retire), len(retire & gone), len(retire) * len(gone) / len(skills)]
                    totals = [total + figure for total, figure in zip(totals, row)]
                    print(f"{Path(repository).name} {day}: {len(skills)} skills, {len(gone)} removed; retire {sorted(retire)}, of which {row[2]} went", flush=True)
                if repairs:
                    print_repairs(clone, skills, seen)
    print("{} skills; {} to retire, of which {} went, against {:.1f} by chance.".format(*totals))


main()
