version: 1
when: How the team works, as a short, specific checklist that ends in one artifact.
questions:
  artifact:
    ask: the one thing that exists at the end
  step:
    ask: step {{number}}, with its command or file
    list: steps
  manual:
    ask: whether only a person may start it, as for a deploy
    type: yes-no
    default: "no"
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "The team's steps for producing {{artifact_clause}}. Use when asked for {{artifact_clause}}."
