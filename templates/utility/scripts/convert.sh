{{#language_bash}}
#!/usr/bin/env bash
set -euo pipefail

usage="Usage: convert.sh INPUT    Converts INPUT and prints the result."
case ${1:-} in
  -h | --help) echo "$usage" && exit 0 ;;
  '') echo "$usage" >&2 && exit 2 ;;
esac

exec <"$1"
{{#conversion_given}}
{{conversion}}
{{/conversion_given}}
{{^conversion_given}}
echo "the conversion is not written yet" >&2
exit 1
{{/conversion_given}}
{{/language_bash}}
