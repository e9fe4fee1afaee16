version: 1
when: How the team works, as a short, specific checklist that ends in one artifact.
questions:
  artifact:
    ask: the one thing that exists at the end
  step1:
    ask: the first step, with its command or file
  step2:
    ask: the second step
  step3:
    ask: the last step
  manual:
    ask: whether only a person may start it, as for a deploy
    type: yes-no
    default: "no"
