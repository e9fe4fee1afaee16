version: 1
when: Rules that several skills cite by heading.
