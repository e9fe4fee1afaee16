version: 1
when: A blog post.
