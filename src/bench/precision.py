#!/usr/bin/env python3
"""Prints how many of the labelled findings were real, for each row of the table of reasons.

    precision.py [ROUND...]

labels.tsv holds the first runs on repositories that mdm had not been adjusted to. A label is "act"
if a maintainer would mend the fault, "real" if it is true and they would not, or "false". A finding
of a rule that has no row goes by its rule.
"""
import collections, csv, pathlib, sys

with open(pathlib.Path(__file__).with_name("labels.tsv"), encoding="utf-8") as file:
    rows = [row for row in csv.DictReader(file, delimiter="\t") if row["round"] in (sys.argv[1:] or [row["round"]])]

labels = collections.defaultdict(collections.Counter)
for row in rows:
    labels[row["reason"] or row["rule"]][row["label"]] += 1
    labels["all"][row["label"]] += 1

print(f"{'Reason':24}{'Findings':>9}{'Real':>7}{'Act':>7}")
for reason, counts in sorted(labels.items(), key=lambda item: (item[0] == "all", -sum(item[1].values()))):
    total = sum(counts.values())
    print(f"{reason:24}{total:9}{(total - counts['false']) / total:7.0%}{counts['act'] / total:7.0%}")
