version: 1
when: Grades something against a checklist, and reports by severity.
questions:
  subject:
    ask: what is reviewed
  blocker:
    ask: a fault that must stop it
  concern:
    ask: a fault that should be fixed, but can wait
  fork:
    ask: whether to review in a fresh context, unswayed by the conversation
    type: yes-no
    default: "no"
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "Reviews {{subject_clause}} against a checklist, and reports by severity. Use when asked to review {{subject_clause}}."
