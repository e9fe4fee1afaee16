version: 1
when: Produces documents that all have the same shape.
questions:
  document:
    ask: the kind of document, such as "a release note"
  section:
    ask: "section {{number}}, as 'Heading: what it holds'"
    list: sections
  reader:
    ask: who reads it, and what they decide with it
  inputs:
    ask: the facts that every such document needs
  destination:
    ask: where the result goes
    default: the reply
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "Writes {{document_clause}} in a fixed shape. Use when asked for {{document_clause}}."
