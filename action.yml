name: ctxguard
description: Finds the secrets that AI coding tools would still send to a model.
branding:
  icon: shield
  color: green

inputs:
  tools:
    description: Tool ids, separated by commas, or all. By default the config's, or else the detected ones.
    required: false
  fail-on:
    description: What fails the step, one of exposed (the default), conditional, any and never.
    required: false
  min-severity:
    description: Hide findings below this, one of low, medium (the default), high and critical.
    required: false
  org-exclusions:
    description: Copies of Copilot's content exclusions, one path a line.
    required: false
  paths:
    description: Only these files and folders, one a line.
    required: false
  since:
    description: Judge what HEAD changed since its merge base with this ref, in place of the event's change.
    required: false
  history:
    description: Scan git's history in place of the change, all of it with true, or a range such as v1.0..HEAD.
    default: "false"
  new-only:
    description: Fail only on secrets that the change brings or exposes. By default as the config says, or else false.
    required: false
  trust-base:
    description: Judge the change by its base's config and baseline.
    default: "false"
  fail-on-incomplete:
    description: Fail if something that could hold a secret was not read.
    default: "false"
  config:
    description: A file to read in place of .ctxguard.yml.
    required: false
  whole-tree:
    description: Scan every file, not only the change.
    default: "false"
  include-dependencies:
    description: Enter untracked folders such as node_modules.
    default: "false"
  follow-links:
    description: Follow links that lead out of the project.
    default: "false"
  sarif-file:
    description: Write a SARIF report of the whole tree to this path.
    required: false
  format:
    description: The kind of report for the input output, one of text, json, sarif, markdown and gitlab.
    required: false
  output:
    description: Write a report to this path.
    required: false
  working-directory:
    description: Where the repository is checked out, relative to the workspace.
    default: .

outputs:
  exposed:
    description: The count of exposed findings.
    value: ${{ steps.scan.outputs.exposed }}
  conditional:
    description: The count of conditional findings.
    value: ${{ steps.scan.outputs.conditional }}
  excluded:
    description: The count of excluded findings.
    value: ${{ steps.scan.outputs.excluded }}
  existing:
    description: Under new-only, the count of findings that were there before.
    value: ${{ steps.scan.outputs.existing }}
  suppressed:
    description: The count of findings that an allow marker or the baseline hides.
    value: ${{ steps.scan.outputs.suppressed }}
  files:
    description: The count of files scanned.
    value: ${{ steps.scan.outputs.files }}
  incomplete:
    description: Whether something that could hold a secret was not read.
    value: ${{ steps.scan.outputs.incomplete }}
  scope:
    description: What was scanned, one of since (the change), working-tree and history.
    value: ${{ steps.scan.outputs.scope }}
  sarif-file:
    description: The path of the SARIF report, if one was written.
    value: ${{ steps.scan.outputs.sarif-file }}

runs:
  using: composite
  steps:
    # The build happens in a copy, on a Node that is already on the runner, so that neither the
    # workspace nor the job's PATH changes.
    - id: build
      name: Build ctxguard
      shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
        NODE_OPTIONS: ""
        ESBUILD_BINARY_PATH: ""
      run: |
        recent='const [a, b] = process.versions.node.split(".").map(Number); process.exit(a > 20 || (a === 20 && b >= 19) ? 0 : 1)'
        for node in "$(command -v node || true)" "${RUNNER_TOOL_CACHE:-}"/node/*/*/bin/node ""; do
          if [ -x "$node" ] && "$node" -e "$recent"; then break; fi
        done
        if [ -z "$node" ]; then
          echo "::error::ctxguard needs Node 20.19 or later. Add actions/setup-node before this step."
          exit 2
        fi
        PATH="$(dirname "$node"):$PATH"
        folder="$(mktemp -d "${RUNNER_TEMP:-/tmp}/ctxguard.XXXXXX")"
        cd "$ACTION_PATH"
        cp -R package.json package-lock.json tsconfig.json rules scripts src "$folder"
        cd "$folder"
        "$node" scripts/action-install.js
        "$node" node_modules/tsx/dist/cli.mjs scripts/build.ts
        echo "node=$node" >> "$GITHUB_OUTPUT"
        echo "folder=$folder" >> "$GITHUB_OUTPUT"

    - id: scan
      name: Scan
      shell: bash
      env:
        CTXGUARD_NODE: ${{ steps.build.outputs.node }}
        CTXGUARD_FOLDER: ${{ steps.build.outputs.folder }}
        NODE_OPTIONS: ""
        INPUT_TOOLS: ${{ inputs.tools }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_MIN_SEVERITY: ${{ inputs.min-severity }}
        INPUT_ORG_EXCLUSIONS: ${{ inputs.org-exclusions }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_HISTORY: ${{ inputs.history }}
        INPUT_NEW_ONLY: ${{ inputs.new-only }}
        INPUT_TRUST_BASE: ${{ inputs.trust-base }}
        INPUT_FAIL_ON_INCOMPLETE: ${{ inputs.fail-on-incomplete }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_WHOLE_TREE: ${{ inputs.whole-tree }}
        INPUT_INCLUDE_DEPENDENCIES: ${{ inputs.include-dependencies }}
        INPUT_FOLLOW_LINKS: ${{ inputs.follow-links }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        INPUT_FORMAT: ${{ inputs.format }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
      run: '"$CTXGUARD_NODE" "$CTXGUARD_FOLDER/dist/action.js"'
