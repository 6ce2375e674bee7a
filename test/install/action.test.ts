import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pullRequest, runAction } from "../support/action.js";
import { folder, freshCopy } from "../support/project.js";
import { sarifErrors } from "../support/sarif.js";
import { token, tokenLine } from "../support/secrets.js";

test.each([
  [1, "working-tree", "2"],
  [2, "since", "1"],
])(
  "from a fresh copy, the steps of action.yml fail a fork's pull request at depth %i, with no token",
  (depth, scope, exposed) => {
    const value = token();
    const { workspace, payload } = pullRequest(depth, { "src/new.txt": tokenLine(value) });
    const copy = freshCopy();
    const sarif = folder().path("out/ctxguard.sarif");
    const { built, status, log, outputs, summary } = runAction(workspace, "pull_request", payload, {
      actionPath: copy.root,
      inputs: { "sarif-file": sarif },
    });
    expect([status, outputs], log).toEqual([
      1,
      expect.objectContaining({ scope, exposed, excluded: "0", "sarif-file": sarif }),
    ]);
    expect(log).toMatch(
      /^::error .*file=src\/new.txt,line=1,.*::GitHub personal access token would be sent by Cursor/m,
    );
    expect(log.includes("Scanned the whole tree")).toBe(depth === 1);
    expect(summary).toContain("| `src/new.txt` | 1 | ❌ exposed |");
    expect(sarifErrors(JSON.parse(readFileSync(sarif, "utf8")))).toBeNull();
    expect(log + summary).not.toContain(value);
    expect(
      readdirSync(`${built}/node_modules`).filter((name) => /typescript|vitest|biome/.test(name)),
    ).toEqual([]);
    for (const untouched of [workspace, copy])
      expect(untouched.git("status", "--porcelain", "--ignored")).toBe("");
  },
);
