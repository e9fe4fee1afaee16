version: 1
when: Anything that fits no other pattern.
questions:
  trigger:
    ask: the request or situation that calls for it
  do:
    ask: the main thing to do
  why:
    ask: why that matters here
  avoid:
    ask: the mistake to avoid
  harm:
    ask: what goes wrong when it is made
  check:
    ask: how to tell that the result is right
  example:
    ask: one real request, and the right response to it
