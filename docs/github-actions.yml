# Copy to .github/workflows/skills.yml. In place of OWNER/mdm@COMMIT, name your copy of mdm.
name: skills

on:
  pull_request:
  schedule:
    - cron: "0 6 1 1,4,7,10 *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  skills:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: OWNER/mdm@COMMIT
        # The quarterly run goes on to its report, whatever is broken.
        continue-on-error: ${{ github.event_name != 'pull_request' }}

      - name: Quarterly prune
        if: github.event_name != 'pull_request'
        run: |
          mdm prune --no-usage --format markdown >> "$GITHUB_STEP_SUMMARY"
          mdm report --no-usage -o skills.html
      - uses: actions/upload-artifact@v4
        if: github.event_name != 'pull_request'
        with:
          name: skills-report
          path: skills.html
