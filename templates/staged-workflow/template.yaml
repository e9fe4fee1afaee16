version: 1
when: A process too long for one file or one sitting. SKILL.md only routes.
questions:
  output:
    ask: the document that the work builds up
    default: "{{name}}-notes.md"
  gather:
    ask: what must be found out first
  work:
    ask: the main work
  finish:
    ask: what makes the result complete
