# Copy to .github/workflows/skills.yml, and set the repository variable MDM_URL to the URL that
# you clone mdm from.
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
        with:
          fetch-depth: 0 # history says where a file went
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - name: Install mdm
        env:
          MDM_URL: ${{ vars.MDM_URL }}
        run: |
          git clone --depth 1 "$MDM_URL" "$RUNNER_TEMP/source"
          "$RUNNER_TEMP/source/install.sh" --prefix "$RUNNER_TEMP/mdm"
          echo "$RUNNER_TEMP/mdm/bin" >> "$GITHUB_PATH"

      - name: Annotate what the pull request breaks
        if: github.event_name == 'pull_request'
        run: mdm validate --since "origin/$GITHUB_BASE_REF" --format github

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
