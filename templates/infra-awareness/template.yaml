version: 1
when: One system's trap. Its description names the artifact, the rule and the failure prevented.
questions:
  artifact:
    ask: the files or system concerned
  rule:
    ask: the rule to keep
  mechanism:
    ask: how the system works, such that the rule is needed
  failure:
    ask: what happens when it is broken
  check:
    ask: the command that shows it was kept
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "{{rule_sentence}} Otherwise {{failure_clause}}. Use when changing {{artifact}}."
