version: 1
library: .claude/skills
profile: claude-code
types:
  adr: {folder: docs/adr, pattern: "{name}.md", new: "draft.{name}.md", template: document}
rules:
  name-mismatch: error
  style: off
exclude: [vendored/]
budget: {context-window: 200000, fraction: 0.02, chars-per-token: 3}
prune: {pin: [kiln], since: 90d}
templates: team
scorecard: {ready: 23, good: 20, needs-work: 15, not-ready: 10}
