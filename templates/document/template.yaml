version: 1
when: Any type that names no template of its own.
