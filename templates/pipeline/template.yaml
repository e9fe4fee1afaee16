version: 1
when: Steps that must run in order, each behind a gate.
questions:
  step:
    ask: "step {{number}}, as 'Name: what to do'"
    list: steps
  gate:
    ask: what must be true after step {{number}}
    list: steps
  manual:
    ask: whether only a person may start it, as for a deploy
    type: yes-no
    default: "no"
