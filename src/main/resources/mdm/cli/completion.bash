# bash completion for mdm. Names are read as lines and quoted, never expanded.
_mdm() {
  local word words=()
  COMPREPLY=()
  # bash splits --option=value into three words.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
    [ "$word" = "=" ] || words+=("$word")
  done
  [ "${COMP_WORDS[COMP_CWORD]}" != "=" ] || words+=("")
  while IFS= read -r word; do
    printf -v word %q "$word"
    COMPREPLY+=("$word")
  done < <(command mdm __complete "${words[@]}" 2>/dev/null)
}
complete -o default -F _mdm mdm
