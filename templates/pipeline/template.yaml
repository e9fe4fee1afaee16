version: 1
when: Steps that must run in order, each behind a gate.
questions:
  step1:
    ask: the first step
  gate1:
    ask: what must be true after the first step
  step2:
    ask: the second step
  gate2:
    ask: what must be true after the second step
  step3:
    ask: the last step
  gate3:
    ask: what must be true after the last step
