{{#language_bash}}
#!/usr/bin/env bash
set -euo pipefail

usage="Usage: convert.sh INPUT    Converts INPUT and prints the result."
case ${1:-} in
  -h | --help) echo "$usage" && exit 0 ;;
  '') echo "$usage" >&2 && exit 2 ;;
esac

# Put the conversion here. As it stands, it trims the end of each line.
sed 's/[[:space:]]*$//' <"$1"
{{/language_bash}}
