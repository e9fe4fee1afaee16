"""Makes SKILL.md files whose frontmatter is odd in the ways that people's is."""

import random

WORDS = "plan fire glaze the kiln when loading shelves cone ramp Use for a load slowly".split()
ODDITIES = [
    "this: that", "note:", "a:b", "#2", "# aside", "C#", "---", "a---b", "--", "- dash", "? what", "@team", "`code`", "*bold*",
    "**/*.ts", "%done", "50%", "[x]", "[a, b]", "{x}", "{a: b}", "!important", "&more", "R&D", "&lt;", "<tag>", "a > b", "|", ">",
    "it's", "'single'", '"double"', '"', "'", "C:\\users", "\\n", "\\", "https://example.com/a#b", ",", "...", "“smart”", "’",
    "窯を焚く", "한글", "é", "e\u0301", "🔥", "👩‍🚒", "❤️", "→", "—", "\u00a0", "\u3000", "\u200b", "\t", "  ", "$1", "~", "=", "：",
]
WHOLE_VALUES = ["", "~", "null", "true", "False", "yes", "42", "007", "1.50", "1e3", "0x1F", "2026-01-01", "[]", "{}", "[a, b]",
                "{a: b}", '""', "''", "' '", "|", ">", "-", "*", ".inf"]
FLAGS = ["true", "true", "false", "yes", "no", "True", "TRUE", "on", "off", "1", "0", '"true"', "'false'", "y", "true # manual", "maybe", ""]
OTHER_FIELDS = [
    "allowed-tools: Read, Grep", "allowed-tools: Bash(git add:*)", "allowed-tools: *", "allowed-tools:\n  - Read\n  - Grep",
    "allowed-tools:\n- Read", "allowed-tools: [Read, Grep", "argument-hint: [file]", "argument-hint: [file] [mode]",
    "argument-hint: <file>", "license: MIT", "model: haiku", "model:haiku", "version: 1.0", "metadata:\n  author: A: B",
    "metadata:\n  tags: [a, b]", "metadata:\n\tauthor: me", "metadata:\n  a: 1\n b: 2", "hooks: {}", "# a comment", "", "  ",
    "user-invocable: false", "paths: src/**", "paths: **/*.ts", 'paths: "**"', "paths: []", "paths:\n  - docs/*", "just words",
    "my key: value", "tier2: a: b", "x: &a one\ny: *a", "...", " indented: yes", '"quoted": yes', "\tmodel: haiku",
]
BODIES = ["Go.", "# Title\n\nGo.", "\n\n## Two words\nGo.", "", "- item <b>", "x" * 150, "---\nGo.", "```sh\nls\n```", "#NoSpace", "  indented"]


def sentence(chance):
    words = chance.choices(WORDS, k=chance.randint(2, 6))
    for _ in range(chance.choice([0, 1, 1, 1, 2])):
        words.insert(chance.choice([0, len(words), chance.randint(0, len(words)), 1]), chance.choice(ODDITIES))
    return " ".join(words)


def value(chance):
    """What follows a key's colon."""
    first, second = sentence(chance), sentence(chance)
    indent = chance.choice(["  "] * 6 + ["    ", " ", "\t", ""])
    return chance.choices([
        f" {first}", f' "{first}"', f" '{first}'", " " + chance.choice(WHOLE_VALUES), f" {first}\n{indent}{second}",
        f" {chance.choice(['|', '>', '|-', '>-', '>+', '|2', '> # why'])}\n{indent}{first}\n{chance.choice(['', chr(10)])}{indent}{second}",
        f"\n{indent}{first}", f"\n{indent}- {first}\n{indent}- {second}", f' "{first}\n{indent}{second}"', f"\t{first}",
        f"   {first}  ", first, " " + " ".join([first] * chance.choice([40, 90])),
    ], [40, 10, 6, 5, 6, 12, 3, 3, 3, 1, 2, 1, 1])[0]


def header(chance):
    fields = ["description:" + value(chance)] if chance.random() < 0.95 else []
    for share, make in [
        (0.2, lambda: "when_to_use:" + value(chance)),
        (0.2, lambda: "disable-model-invocation: " + chance.choice(FLAGS)),
        (0.25, lambda: "name: " + chance.choice(["kiln", "Big Kiln", "a:b", "42", '"quoted"', "", "<x>", "窯", "[a]", "a: b"])),
        (0.35, lambda: chance.choice(OTHER_FIELDS)),
        (0.03, lambda: "description:" + value(chance)),
    ]:
        if chance.random() < share:
            fields.insert(chance.randint(0, len(fields)), make())
    opening = chance.choices(["---", "--- ", "\ufeff---", "\n---", " ---", "----", "---\n", "---yaml"], [88, 3, 3, 2, 1, 1, 1, 1])[0]
    closing = chance.choices(["---", "--- ", "----", "...", "", " ---", "--- end"], [90, 3, 2, 1, 2, 1, 1])[0]
    text = "\n".join([opening, *fields, closing, chance.choice(BODIES)]) + "\n"
    return text.replace("\n", "\r\n") if chance.random() < 0.12 else text


def generate(seed, count):
    chance = random.Random(seed)
    return [header(chance) for _ in range(count)]
