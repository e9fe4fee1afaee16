version: 1
when: A short story.
