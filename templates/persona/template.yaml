version: 1
when: An agent with a role, a voice and a menu.
questions:
  role:
    ask: the role that it plays
  identity:
    ask: the experience that it speaks from
  style:
    ask: how it talks
  principle:
    ask: what it holds to when goals conflict
  service:
    ask: the main thing that it offers
  manual:
    ask: whether only a person may start it
    type: yes-no
    default: "yes"
