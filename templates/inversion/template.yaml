version: 1
when: The requirements are unclear, so the agent interviews the user before it builds.
questions:
  result:
    ask: what gets built in the end
  goal:
    ask: the first question about the goal
    default: What problem does this solve, and for whom?
  limit:
    ask: the first question about limits
    default: What must stay as it is?
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "Interviews the user, then builds {{result_clause}}. Use when that is asked for and the requirements are unclear."
