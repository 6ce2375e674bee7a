import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { BLOCKED, commit, PASSED } from "../support/hooks.js";
import { Folder, folder, npmEnvironment, REPOSITORY, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

const registry = execFileSync("npm", ["config", "get", "registry"], { encoding: "utf8" }).trim();
const BIN = `${REPOSITORY}/test/managers/node_modules/.bin`;

function shell(project, script, more = {}) {
  const yarn = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_ENABLE_TELEMETRY: "0",
    YARN_GLOBAL_FOLDER: `${process.env.HOME}/yarn`,
  };
  // The managers are on the PATH already, which is all that corepack would do.
  const corepack = "corepack() { :; }\n";
  const env = { ...npmEnvironment(), ...yarn, PATH: `${BIN}:${process.env.PATH}`, ...more };
  return project.exec("bash", ["-ec", corepack + script], { env });
}

/** The build as it stands, packed without building it again. */
function packInto(project) {
  const source = new Folder(REPOSITORY);
  const copy = folder({
    "package.json": JSON.stringify({ ...JSON.parse(source.read("package.json")), scripts: {} }),
  });
  source.exec("cp", ["-R", "dist", copy.root]);
  return shell(copy, `npm pack --silent --pack-destination '${project.root}'`).stdout.trim();
}

function runWorkflow(project) {
  const summary = folder({ summary: "" });
  const steps = parse(project.read(".github/workflows/ctxguard.yml")).jobs.scan.steps.filter(
    ({ run }) => run,
  );
  const results = steps.map((step) =>
    shell(project.at(step["working-directory"] ?? "."), step.run, {
      GITHUB_STEP_SUMMARY: summary.path("summary"),
    }),
  );
  return { ...results.find(({ status }) => status !== 0), summary: summary.read("summary") };
}

test.each([
  ["npm", "web", "npm install --save-dev ./", "npx ctxguard"],
  ["pnpm", "apps/my web", "pnpm add --save-dev ./", "pnpm exec ctxguard"],
  ["Yarn's Plug'n'Play", ".", "touch yarn.lock; yarn add --dev ctxguard@./", "yarn ctxguard"],
])("installed by %s in %s, the hook and the workflow run as written", (_, place, add, start) => {
  const project = repository({
    ".gitignore": "node_modules\n.yarn\n.pnp.*\n",
    ".cursorignore": "",
    [`${place}/package.json`]: '{"name":"app"}',
  });
  const app = project.at(place);
  const setup = shell(app, `${add}${packInto(app)}\n${start} init --github`);
  expect([setup.status, setup.output.includes("note:")], setup.output).toEqual([0, false]);
  expect(commit(project.commit().stage({ a: "clean" }))).toMatchObject(PASSED);
  expect(commit(project.stage({ a: tokenLine() }))).toMatchObject(BLOCKED);

  const runner = folder();
  runner.git("clone", project.commit().root, ".");
  expect(runWorkflow(runner)).toMatchObject({
    ...BLOCKED,
    summary: expect.stringContaining("1 secret exposed"),
  });
});
