import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { action, pullRequest, runAction, source } from "../support/action.js";
import { folder, REPOSITORY, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

test.each([
  ["push", (base) => ({ before: base }), "since"],
  ["push", () => ({ before: "0".repeat(40), created: true }), "working-tree"],
  ["push", () => ({ before: "1".repeat(40), forced: true }), "working-tree"],
  ["merge_group", (base) => ({ merge_group: { base_sha: base } }), "since"],
  [
    "pull_request",
    (_, head) => ({ pull_request: { base: { sha: head }, head: { sha: "1".repeat(40) } } }),
    "working-tree",
  ],
  ["schedule", () => ({}), "working-tree"],
])("on %s it judges the change, or else the whole tree (%#)", (event, payloadFor, scope) => {
  const { workspace, base } = pullRequest(50, { "new.txt": "clean" });
  const { status, outputs } = runAction(
    workspace,
    event,
    payloadFor(base, workspace.git("rev-parse", "HEAD")),
  );
  expect([status, outputs.scope]).toEqual([scope === "since" ? 0 : 1, scope]);
});

test("on a push, SARIF still holds the older findings, and the log no library's warning", () => {
  const { workspace, base } = pullRequest(50, { "new.txt": "clean" });
  const { status, log } = runAction(
    workspace,
    "push",
    { before: base },
    { inputs: { "sarif-file": "out.sarif" } },
  );
  expect([status, JSON.parse(workspace.read("out.sarif")).runs[0].results.length]).toEqual([0, 1]);
  expect(log).not.toContain("simple-git");
});

test("what a pull request hides is in the summary, and trust-base fails it", () => {
  const files = { "new.txt": tokenLine(), ".ctxguard.yml": "skip: [new.txt]\n" };
  const run = (depth, inputs) => {
    const { workspace, payload } = pullRequest(depth, files);
    return runAction(workspace, "pull_request", payload, { inputs });
  };
  expect(run(2, {})).toMatchObject({
    status: 0,
    summary: expect.stringMatching(/new\.txt.*hides a finding/),
  });
  expect(run(2, { "trust-base": "true" }).status).toBe(1);
  expect(run(1, { "trust-base": "true" })).toMatchObject({
    status: 2,
    log: expect.stringContaining("needs a base"),
  });
});

test("new-only, config and fail-on-incomplete act as their flags do", () => {
  const { workspace, payload } = pullRequest(2, {
    "ci.yml": "changes: { newOnly: true }\n",
    ".gitattributes": "*.bin filter=lfs\n",
    "a.bin": `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 1\n`,
  });
  workspace.git("mv", "old.txt", "moved.txt");
  const run = (inputs) =>
    runAction(workspace, "pull_request", payload, { inputs: { since: "HEAD~1", ...inputs } });
  expect(run({}).status).toBe(0);
  expect(run({ "fail-on-incomplete": "true" })).toMatchObject({ status: 2, outputs: { incomplete: "true" } });
  workspace.commit();
  expect(run({ "new-only": "true" })).toMatchObject({ status: 0, outputs: { existing: "1", exposed: "0" } });
  expect([run({ config: "ci.yml" }).status, run({ config: "ci.yml", "new-only": "false" }).status]).toEqual([
    0, 1,
  ]);
});

test("the input history takes true or a range, and its SARIF is of the history", () => {
  const workspace = repository().commit({ a: tokenLine() }).commit({ a: "" });
  const run = (history) =>
    runAction(workspace, "push", {}, { inputs: { history, "sarif-file": "out.sarif" } });
  expect(run("true")).toMatchObject({ status: 1, outputs: { scope: "history", exposed: "1" } });
  expect(JSON.parse(workspace.read("out.sarif")).runs[0].results).toHaveLength(1);
  expect(run("HEAD~1..")).toMatchObject({ status: 0, outputs: { scope: "history" } });
  expect(run("false").outputs.scope).toBe("working-tree");
});

test("inputs reach the program as data", () => {
  const { workspace, payload } = pullRequest(2, { "new.txt": tokenLine() });
  const run = (inputs) => runAction(workspace, "pull_request", payload, { inputs });
  expect(run({ "fail-on": "never", tools: "roo, zed" })).toMatchObject({
    status: 0,
    summary: expect.stringContaining("| Roo Code | Zed |"),
  });
  expect(run({ "fail-on": "maybe" })).toMatchObject({
    status: 2,
    log: expect.stringContaining("::error::ctxguard: the input fail-on must be"),
  });
  expect([run({ paths: '"; touch ran; "$(touch ran)' }).status, workspace.has("ran")]).toEqual([2, false]);
  for (const step of action.runs.steps) expect(step.run).not.toContain("${{");
});

test("a file's name cannot issue a workflow command", () => {
  const { workspace, payload } = pullRequest(2, { "a\n::add-mask::x ##[warning]y,line=9": tokenLine() });
  const { log } = runAction(workspace, "pull_request", payload);
  expect(log).not.toContain("##[");
  expect(log.match(/^ *::[\w-]+/gm)).toEqual(["::error"]);
});

test("action.yml and the workflows pass GitHub's own parser", async () => {
  // The package loads on Node 20 only when bundled.
  const outfile = folder().path("parser.mjs");
  const contents =
    'export { parseAction } from "@actions/workflow-parser/actions/action-parser"; export { parseWorkflow, NoOperationTraceWriter } from "@actions/workflow-parser";';
  const banner = {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  };
  await build({
    stdin: { contents, resolveDir: REPOSITORY },
    bundle: true,
    format: "esm",
    platform: "node",
    outfile,
    banner,
  });
  const { parseAction, parseWorkflow, NoOperationTraceWriter } = await import(pathToFileURL(outfile).href);
  const errorsOf = (parser, content) =>
    parser({ name: "file.yml", content }, new NoOperationTraceWriter()).context.errors.getErrors();

  expect(errorsOf(parseAction, source)).toEqual([]);
  expect(errorsOf(parseAction, source.replace("shell:", "shel:"))).not.toEqual([]);
  for (const files of [{}, { "web/package.json": '{"devDependencies":{"ctxguard":"1"}}' }]) {
    const project = repository(files);
    project.run("init", "--github");
    expect(errorsOf(parseWorkflow, project.read(".github/workflows/ctxguard.yml"))).toEqual([]);
  }
  expect(errorsOf(parseWorkflow, readFileSync(`${REPOSITORY}/.github/workflows/ci.yml`, "utf8"))).toEqual([]);
});
