version: 1
when: Teaches how one library or tool is used here, for both writing and reviewing.
questions:
  tool:
    ask: the library or tool, with its version
  convention:
    ask: the convention that newcomers break most
  reason:
    ask: why it is done that way
  check:
    ask: the command that checks code which uses it
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "This project's conventions for {{tool}}. Use when writing or reviewing code that uses it."
