import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { folder, npmEnvironment, REPOSITORY, repository } from "./project.js";
import { tokenLine } from "./secrets.js";

export const source = readFileSync(`${REPOSITORY}/action.yml`, "utf8");
export const action = parse(source);

const HOSTILE_NPM = {
  NODE_ENV: "production",
  NPM_CONFIG_OMIT: "optional",
  NPM_CONFIG_GLOBAL: "true",
  NPM_CONFIG_PACKAGE_LOCK: "false",
  NPM_CONFIG_DRY_RUN: "true",
  NPM_CONFIG_OS: "win32",
};

function outputsIn(text) {
  const pairs = text.matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\n([\s\S]*?)\n\3)$/gm);
  return Object.fromEntries(Array.from(pairs, ([, name, plain, , delimited]) => [name, plain ?? delimited]));
}

/** Does what the runner does for a composite action. With no `actionPath`, this checkout's build stands in for the first step. */
export function runAction(workspace, event, payload, { inputs = {}, actionPath } = {}) {
  const runner = folder({ "event.json": JSON.stringify(payload), summary: "" });
  const defaults = Object.fromEntries(
    Object.entries(action.inputs).map(([name, input]) => [name, input.default]),
  );
  const steps = { build: { outputs: { node: process.execPath, folder: REPOSITORY } } };
  const context = { inputs: { ...defaults, ...inputs }, steps, github: { action_path: actionPath } };
  const evaluate = (text) =>
    text.replace(
      /\$\{\{ (.+?) \}\}/g,
      (_, path) => path.split(".").reduce((value, key) => value?.[key], context) ?? "",
    );
  let result = { status: 2, output: "" };
  for (const step of action.runs.steps.slice(actionPath ? 0 : 1)) {
    runner.write({ "step.sh": evaluate(step.run), output: "" });
    const env = {
      // A job's own npm settings reach the build.
      ...(step.id === "build" ? { ...npmEnvironment(), ...HOSTILE_NPM } : process.env),
      ...{
        CI: "true",
        GITHUB_ACTIONS: "true",
        GITHUB_WORKSPACE: workspace.root,
        GITHUB_SHA: workspace.git("rev-parse", "HEAD"),
        RUNNER_TEMP: runner.root,
      },
      ...{
        GITHUB_EVENT_NAME: event,
        GITHUB_EVENT_PATH: runner.path("event.json"),
        GITHUB_OUTPUT: runner.path("output"),
        GITHUB_STEP_SUMMARY: runner.path("summary"),
      },
      ...Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, evaluate(value)])),
    };
    result = workspace.exec("bash", ["--noprofile", "--norc", "-eo", "pipefail", runner.path("step.sh")], {
      env,
    });
    steps[step.id] = { outputs: outputsIn(runner.read("output")) };
    if (result.status !== 0) break;
  }
  const outputs = Object.fromEntries(
    Object.entries(action.outputs).map(([name, { value }]) => [name, evaluate(value)]),
  );
  return {
    built: steps.build.outputs.folder,
    status: result.status,
    log: result.output,
    outputs,
    summary: runner.read("summary"),
  };
}

/** A fork's pull request, checked out as GitHub's test merge. The base has moved on since the event. */
export function pullRequest(depth, files) {
  const origin = repository().commit({ "old.txt": tokenLine(), ".cursorignore": "" });
  const base = origin.git("rev-parse", "HEAD");
  origin.git("checkout", "-b", "topic");
  const head = origin.commit(files).commit({ "more.txt": "" }).git("rev-parse", "HEAD");
  origin.git("checkout", "main");
  origin.commit({ "later.txt": "" }).git("merge", "--no-ff", "--no-edit", "topic");
  const workspace = folder();
  workspace.git("clone", `--depth=${depth}`, `file://${origin.root}`, ".");
  return {
    workspace,
    base,
    payload: { number: 1, pull_request: { base: { sha: base }, head: { sha: head, repo: { fork: true } } } },
  };
}
