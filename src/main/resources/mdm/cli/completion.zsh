#compdef mdm
_mdm() {
  local -a found
  found=(${(f)"$(command mdm __complete "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then compadd -a found; else _files; fi
}
if [ "$funcstack[1]" = _mdm ]; then _mdm "$@"; else compdef _mdm mdm; fi
