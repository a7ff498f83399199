name: regressions

on: pull_request

permissions:
  contents: read

jobs:
  compare:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      # The pull request merged into its base, whose first parent is that base.
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Run the base and the pull request turn by turn
        # Naming the shell sets pipefail, so tee does not hide a regression.
        shell: bash
        run: |
          npx ddbench compare --git HEAD^1 HEAD -- run queens:10 multiplier:9 --with fbdd,cfbdd,zbdd |
            tee -a "$GITHUB_STEP_SUMMARY"
