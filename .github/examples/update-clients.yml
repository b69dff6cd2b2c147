# Opens a pull request when a vendor's document changes. Copy this file to .github/workflows/, and:
#
# - Set the repository variables CLIENTSMITH_GIT and CLIENTSMITH_REV to the Git URL and the commit of
#   the clientsmith that you use.
# - Under Settings, Actions, General, allow GitHub Actions to create pull requests.
# - GitHub starts no checks for a pull request that its own token opened. To have them, store a token
#   that may write contents and pull requests as the secret UPDATE_TOKEN.
name: Update API clients

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: update-clients

jobs:
  update:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          token: ${{ secrets.UPDATE_TOKEN || github.token }}
      - run: cargo install --locked --git "$URL" --rev "$REV" clientsmith
        env:
          URL: ${{ vars.CLIENTSMITH_GIT }}
          REV: ${{ vars.CLIENTSMITH_REV }}
      # For a private document, give this step the variables that `headers-from-env` names.
      - run: clientsmith update --format markdown > "$RUNNER_TEMP/report.md"
      - name: Open or refresh the pull request
        env:
          GH_TOKEN: ${{ secrets.UPDATE_TOKEN || github.token }}
          BRANCH: update-clients
        run: |
          [ -n "$(git status --porcelain)" ] || exit 0
          # A client may now need other features of its runtime.
          [ ! -f Cargo.lock ] || cargo metadata --format-version 1 > /dev/null
          git switch --create "$BRANCH"
          git add --all
          git -c user.name='github-actions[bot]' -c user.email='github-actions[bot]@users.noreply.github.com' \
            commit --message 'Update API clients'
          git push --force origin "$BRANCH"
          # A description holds at most 65,536 characters, so the whole report is in the job summary.
          cat "$RUNNER_TEMP/report.md" >> "$GITHUB_STEP_SUMMARY"
          head -c 60000 "$RUNNER_TEMP/report.md" > "$RUNNER_TEMP/body.md"
          if [ -n "$(gh pr list --head "$BRANCH" --json number --jq '.[].number')" ]; then
            gh pr edit "$BRANCH" --body-file "$RUNNER_TEMP/body.md"
          else
            gh pr create --head "$BRANCH" --title 'Update API clients' --body-file "$RUNNER_TEMP/body.md"
          fi
