#!/usr/bin/env python3
"""Measures how many broken references mdm finds. Usage: replay.py REPOSITORY [LIBRARY]

In scratch clones it moves or deletes cited files, commits, and runs the mdm on PATH. What counts
as a citation is decided here, by a plain search that shares nothing with mdm: any word outside a
code fence that names a tracked file from the citing file, its skill, the library or the root.
"""

import json
import os
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROUNDS = 4
WORD = re.compile(r"(?<![\w/.:{}<>*$~-])((?:\.{0,2}[\w.-]+/)*[\w.-]+\.[A-Za-z]\w{0,5})(?![\w/])")


def git(clone, *arguments):
    identity = ["-c", "user.name=replay", "-c", "user.email=replay@example.invalid"]
    return subprocess.run(
        ["git", *identity, *arguments], cwd=clone, check=True, capture_output=True, text=True
    ).stdout


def mdm(clone, *arguments):
    home = str(clone.parent / "home")
    scratch = {key: home for key in ("HOME", "CLAUDE_CONFIG_DIR", "MDM_MANAGED_DIR", "XDG_CACHE_HOME")}
    library = ["--dir", sys.argv[2]] if len(sys.argv) > 2 else []
    return subprocess.run(
        ["mdm", *arguments, *library], cwd=clone, env=os.environ | scratch, capture_output=True, text=True
    ).stdout


def reported(clone):
    findings = json.loads(mdm(clone, "validate", "--format", "json"))["findings"]
    return {((clone / f["file"]).resolve(), f["line"], Path(f["target"].split("#")[0].split(":")[0]).name)
            for f in findings if f["rule"].startswith("ref-")}


def citations(clone):
    """Yields (file, line, target, bare), where bare means a name alone that counts from the root."""
    tracked = {clone / name for name in git(clone, "ls-files").splitlines()}
    skills = [Path(line).resolve().parent for line in mdm(clone, "full_list").splitlines()]
    files = [(file, skill) for skill in skills for file in sorted(skill.rglob("*.md"))]
    files += [(Path(line), Path(line).parent) for line in mdm(clone, "rules", "full_list").splitlines()]
    for file, skill in files:
        fence = None
        for number, line in enumerate(file.read_text().splitlines(), 1):
            marker = re.match(r"\s*(`{3,}|~{3,})(.*)", line)
            if marker and (fence is None or (marker[1].startswith(fence) and not marker[2].strip())):
                fence = marker[1] if fence is None else None
            elif fence is None:
                for word in set(WORD.findall(line)):
                    for base in (file.parent, skill, skill.parent, clone):
                        target = (base / word).resolve()
                        if target in tracked:
                            if target != file and word != "SKILL.md":
                                yield file, number, target, base == clone and "/" not in word
                            break


def replay(clone, chosen, cited, counts):
    moved = set(chosen[::2])
    for target in chosen:
        if target in moved:
            git(clone, "mv", str(target), str(target.with_name("moved-" + target.name)))
        else:
            git(clone, "rm", "-q", str(target))
    git(clone, "commit", "-q", "-m", "Move and delete cited files")
    found = reported(clone)
    mdm(clone, "validate", "--fix")
    left = reported(clone)
    for file, line, target, bare in cited:
        skill_gone = any(gone.name == "SKILL.md" and gone.parent in file.parents for gone in chosen)
        if target not in chosen or file in chosen or skill_gone:
            continue
        group = counts["bare names at the root" if bare else "paths"]
        group["broken"] += 1
        text = file.read_text().splitlines()[line - 1].strip()
        if (file, line, target.name) not in found:
            if not bare:
                print(f"missed {file.relative_to(clone)}:{line}: {text[:150]}")
            continue
        group["reported"] += 1
        if target in moved:
            group["moved"] += 1
            group["fixed"] += (file, line, target.name) not in left and "moved-" + target.name in text


def main():
    counts = {kind: dict(broken=0, reported=0, moved=0, fixed=0) for kind in ("paths", "bare names at the root")}
    for part in range(ROUNDS):
        with tempfile.TemporaryDirectory() as scratch:
            clone = Path(scratch).resolve() / "clone"
            git(scratch, "clone", "-q", os.path.abspath(sys.argv[1]), str(clone))
            cited = list(citations(clone))
            targets = sorted({target for _, _, target, _ in cited})
            random.Random(1).shuffle(targets)
            replay(clone, targets[part::ROUNDS], cited, counts)
    print(json.dumps(counts))


if __name__ == "__main__":
    main()
