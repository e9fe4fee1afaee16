#!/usr/bin/env python3
"""Finds paths that maintainers mended, and asks whether mdm reported them beforehand.

    foresee.py REPOSITORY...

A mend is a commit before which a path in a skill's Markdown led nowhere, and after which it leads
somewhere: the path was corrected, or a missing file of the skill was added. The search
shares no code with mdm. A commit counts for one path in each of at most three skills, so that one
sweep does not decide the figure. The mdm on the PATH then validates the commit's parent, with no options.
"""

import json
import os
import posixpath
import re
import subprocess
import sys
import tempfile

PATH = re.compile(r"(?<![\w/.:${}~@-])(?:\.{1,2}/)*\.?[\w-][\w./-]*\.[A-Za-z]{1,5}(?![\w/])")
LABEL = re.compile(r"\[[^]\n]*\]\(")
MOST_SKILLS = 3
MOST_FILES = 200


def git(repository, *words):
    return subprocess.run(["git", "-C", repository, *words], capture_output=True).stdout.decode(errors="replace")


def changed_paths(repository):
    """Yields the commit, the file, and each path before and after."""
    log = git(repository, "log", "--no-merges", "-p", "-U0", "--diff-filter=M", "--format=commit %H", "--", ":(icase)*skill*.md")
    for part in re.split(r"(?m)^commit ", log)[1:]:
        for change in re.split(r"(?m)^\+\+\+ b/", part)[1:]:
            lines = LABEL.sub("](", change.split("\ndiff --git ")[0]).split("\n")
            added = {PATH.sub("§", line[1:]): line for line in lines if line.startswith("+")}
            by_name = {posixpath.basename(path): path for line in added.values() for path in PATH.findall(line[1:])}
            for line in lines:
                olds = PATH.findall(line[1:]) if line.startswith("-") else []
                now = added.get(PATH.sub("§", line[1:]))
                news = PATH.findall(now[1:]) if now else [by_name.get(posixpath.basename(old), old) for old in olds]
                for old, new in zip(olds, news):
                    if old != new and ("/" in old or f"]({old}" in line):
                        yield part[:40], lines[0].strip(), old, new


def added_files(repository):
    """Yields the same for each file that joined a skill which cited it already."""
    log = git(repository, "log", "--no-merges", "--name-only", "--diff-filter=A", "-M", "--format=commit %H", "--", ":(icase)*skill*")
    for part in re.split(r"(?m)^commit ", log)[1:]:
        commit, *files = part.split("\n")
        texts = {}
        for file in files[:MOST_FILES]:
            for skill in folders_above(file)[1:3]:
                main, path = skill + "/SKILL.md", file[len(skill) + 1:]
                if main not in files and main not in texts:
                    texts[main] = PATH.findall(git(repository, "show", f"{commit}^:{main}"))
                if path in texts.get(main, ()):
                    yield commit, main, path, path


def folders_above(file):
    return ["/".join(file.split("/")[:depth]) for depth in range(file.count("/"), -1, -1)]


def leads_somewhere(files, citer, path):
    installed = re.sub(r"^\.\w+/skills/", "", path)
    return any(posixpath.normpath(posixpath.join(folder, tail)) in files for folder in folders_above(citer) for tail in (path, installed))


def mends(repository):
    by_commit = {}
    for commit, *change in [*changed_paths(repository), *added_files(repository)]:
        by_commit.setdefault(commit, []).append(change)
    for commit, changes in by_commit.items():
        before, after = (set(git(repository, "ls-tree", "-rz", "--name-only", tree).split("\0")) for tree in (commit + "^", commit))
        by_skill = {}
        for file, old, new in changes:
            skill = next((folder for folder in folders_above(file) if posixpath.join(folder, "SKILL.md") in before), None)
            if skill is not None and not leads_somewhere(before, file, old) and leads_somewhere(after, file, new):
                by_skill.setdefault(skill, (file, old, new))
        if by_skill:
            yield commit, list(by_skill.values())[:MOST_SKILLS]


def findings(clone, home):
    variables = {**os.environ, "HOME": home, "CLAUDE_CONFIG_DIR": home + "/.claude", "MDM_MANAGED_DIR": home + "/managed", "MDM_NO_ARCHIVE": "1"}
    done = subprocess.run(["mdm", "validate", "--format", "json"], cwd=clone, env=variables, capture_output=True, text=True)
    return json.loads(done.stdout)["findings"] if done.stdout else []


def main():
    total = foreseen = 0
    for repository in sys.argv[1:] or sys.exit(__doc__):
        with tempfile.TemporaryDirectory() as scratch:
            clone = scratch + "/clone"
            git(".", "clone", "-q", "--shared", "--no-checkout", repository, clone)
            for commit, mended in mends(repository):
                git(clone, "checkout", "-qf", commit + "^")
                git(clone, "reset", "-q", "--soft", commit + "^")
                found = findings(clone, scratch)
                for file, old, new in mended:
                    levels = {finding["severity"] for finding in found if old in finding.get("target", "")
                              and os.path.realpath(f"{clone}/{finding['file']}") == os.path.realpath(f"{clone}/{file}")}
                    seen = bool(levels - {"info"})
                    total, foreseen = total + 1, foreseen + seen
                    print(f"{'foreseen' if seen else 'advice' if levels else 'MISSED':8} {commit[:8]} {file}: {old} -> {new}", flush=True)
    print(f"{foreseen} of {total} foreseen, as an error or a warning.")


main()
