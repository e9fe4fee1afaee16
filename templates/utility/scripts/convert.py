{{#language_python}}
#!/usr/bin/env python3
"""Converts INPUT and prints the result."""

import argparse
import sys


def convert(text: str) -> str:
{{#conversion_given}}
    return {{conversion}}
{{/conversion_given}}
{{^conversion_given}}
    raise ValueError("the conversion is not written yet")
{{/conversion_given}}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", help="the file to convert")
    path = parser.parse_args().input
    try:
        with open(path, encoding="utf-8-sig") as file:
            sys.stdout.write(convert(file.read()))
    except (OSError, ValueError) as error:
        print(f"cannot convert {path}: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
{{/language_python}}
