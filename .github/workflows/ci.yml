name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The whole history, because .ci/released compares the tree with the released commit.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: .ci/run

  # A job of its own, so that the report is there in minutes, and also when a check fails.
  changes:
    name: What changes for callers
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      # This checks out the pull request merged into its base, which is then the first parent.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
          persist-credentials: false
      - run: cargo run --locked -p clientsmith -- diff --base HEAD^1 --format markdown >> "$GITHUB_STEP_SUMMARY"
