version: 1
when: A programming language as it is written in this project.
questions:
  language:
    ask: the language and its version
  build:
    ask: the command that builds and tests
  format:
    ask: the command that formats and lints
  exemplar:
    ask: a file that shows the house style
  convention:
    ask: a convention that no tool enforces
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "How this project writes, builds and formats {{language}}. Use when writing or changing {{language}} code."
