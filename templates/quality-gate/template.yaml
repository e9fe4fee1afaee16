version: 1
when: The exact checks to pass before a commit or a merge.
questions:
  fast:
    ask: the command for the fast checks
  slow:
    ask: the command for the full checks
  fixer:
    ask: the command that formats code
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "Runs {{fast}} and the other checks that must pass. Use before a commit, a push or a merge."
