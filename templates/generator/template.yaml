version: 1
when: Produces documents that all have the same shape.
questions:
  document:
    ask: the kind of document
  reader:
    ask: who reads it, and what they decide with it
  inputs:
    ask: the facts that every such document needs
  destination:
    ask: where the result goes
    default: the reply
