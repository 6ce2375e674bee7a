/** action.yml under `act`, which runs a workflow as GitHub's runner does: here on this machine, with no container. */
import { expect, test } from "vitest";
import { pullRequest } from "../support/action.js";
import { condaPrograms } from "../support/programs.js";
import { folder, freshCopy, npmEnvironment } from "../support/project.js";
import { token, tokenLine } from "../support/secrets.js";

const ACT = `${condaPrograms("act")}/act`;
const FLAGS =
  "-P ubuntu-latest=-self-hosted --action-offline-mode --pull=false --no-cache-server --container-daemon-socket -";

/** Given a checkout step with no inputs, act copies the workspace in, and fetches nothing. */
const WORKFLOW = `on: [pull_request, push, merge_group]
jobs:
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: scan
        uses: OWNER/ctxguard@v1
      - if: always()
        run: echo "outputs are \${{ steps.scan.outputs.scope }} \${{ steps.scan.outputs.exposed }}"
`;

test.each([
  ["pull_request", 2, true, "since 1"],
  ["pull_request", 1, true, "working-tree 2"],
  ["push", 9, false, "since 0"],
  ["merge_group", 9, true, "since 1"],
])("on %s at depth %i, with a new secret: %s", (event, depth, hasSecret, outputs) => {
  const value = token();
  const { workspace, base, payload } = pullRequest(depth, { "new.txt": hasSecret ? tokenLine(value) : "" });
  const payloads = {
    pull_request: payload,
    push: { before: base },
    merge_group: { merge_group: { base_sha: base } },
  };
  const runner = folder({ "workflow.yml": WORKFLOW, "event.json": JSON.stringify(payloads[event]) });
  const args = [
    ...[event, ...FLAGS.split(" "), "-W", runner.path("workflow.yml"), "-e", runner.path("event.json")],
    ...["--local-repository", `OWNER/ctxguard@v1=${freshCopy().root}`],
  ];
  const env = {
    ...npmEnvironment(),
    ACT_DISABLE_VERSION_CHECK: "1",
    XDG_CACHE_HOME: runner.root,
    XDG_CONFIG_HOME: runner.root,
  };
  const { status, output } = workspace.exec(ACT, args, { env });
  expect([status, /outputs are ([\w-]+ \d)/.exec(output)?.[1], output.includes(value)], output).toEqual([
    Number(hasSecret),
    outputs,
    false,
  ]);
});
