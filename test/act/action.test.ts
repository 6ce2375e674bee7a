/** action.yml under `act`, which runs a workflow as GitHub's runner does: here on this machine, with no container. */
import { expect, test } from "vitest";
import { act } from "../support/act.js";
import { pullRequest } from "../support/action.js";
import { token, tokenLine } from "../support/secrets.js";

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
  const { status, output } = act(workspace, event, WORKFLOW, payloads[event]);
  expect([status, /outputs are ([\w-]+ \d)/.exec(output)?.[1], output.includes(value)], output).toEqual([
    Number(hasSecret),
    outputs,
    false,
  ]);
});
