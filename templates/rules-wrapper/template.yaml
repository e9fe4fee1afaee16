version: 1
when: A topic.action skill that applies one section of topic.rules.md, which it creates or adds to.
questions:
  section:
    ask: the heading of the section to apply
    default: "{{action}}"
  rule:
    ask: the first rule of that section
  target:
    ask: what the rules are applied to
    default: the files that the user names
