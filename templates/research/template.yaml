version: 1
when: A research idea.
