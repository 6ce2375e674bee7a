# Agents change faster than their docs, so the verdicts are held against their latest releases each week.
name: Agents

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  latest:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install ripgrep and bubblewrap, and allow the namespaces that isolate each run
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends ripgrep bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - uses: mamba-org/setup-micromamba@v2
      - run: npm ci --ignore-scripts
      - name: Move each agent to its latest release
        working-directory: test/agents
        run: |
          # shellcheck disable=SC2016,SC2086 # the quotes hold JavaScript, and the list is split on purpose
          latest=$(node -p 'Object.keys(require("./package.json").dependencies).map((name) => `${name}@latest`).join(" ")')
          npm install --package-lock-only --ignore-scripts --save-exact $latest
          git diff package.json
      - run: SEED=$GITHUB_RUN_NUMBER npm run test:agents
