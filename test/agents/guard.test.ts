/** The guard, under the real agents. */

import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { guarded, PLACEHOLDER, placeholder, withoutCtxguard } from "../support/guard.js";
import { condaPrograms } from "../support/programs.js";
import { folder, REPOSITORY, repository } from "../support/project.js";
import { make } from "../support/secrets.js";
import { GUARDED } from "./guarded-runs.js";
import { runAgent } from "./harness/run.js";
import { run } from "./probe.js";

/** Copilot masks some other shapes by itself. */
const stripeKey = () => make("sk_live_<alnum:32>");
const plainKey = () => make("<alnum:28>");
const base64Of = (text) => Buffer.from(text).toString("base64").slice(0, 76).slice(-24);

const ORDINARY = Array.from(
  { length: 60 },
  (_, index) => `line ${index}: postgres, "é" <b> \\ $HOME ${make("<hex:40>")}`,
).join("\n");

/** Each way in gets a secret of its own, so that the wire tells them apart. */
function scene(tool) {
  const secrets = Object.fromEntries(
    ["read", "search", "cat", "failed command", "long output", "git show", "MCP tool"].map((way) => [
      way,
      stripeKey(),
    ]),
  );
  const [cut, encoded, variable, echoed] = [plainKey(), plainKey(), plainKey(), plainKey()];
  const encodedFile = `SERVICE_API_KEY=${encoded}\n`;
  const { step, files, ...mcp } = GUARDED[tool].mcp(folder({ k: `key ${secrets["MCP tool"]}` }).path("k"));
  const project = repository({ "old.cfg": `key = ${secrets["git show"]}\n` }).commit();
  project.git("rm", "-q", "old.cfg");
  project.write({
    ...files,
    "read.cfg": `first = 1\nkey = ${secrets.read}\nlast = 2\n`,
    "found.ts": `const needle = "${secrets.search}";\n// needle\nconst again = "${secrets.search}";\n`,
    "cat.cfg": `key = ${secrets.cat}\n`,
    "failed.cfg": `key = ${secrets["failed command"]}\n`,
    "long.cfg": `key = ${secrets["long output"]}\n`,
    "deep/in/.env": `PORT=80\nMAIL_API_KEY=${cut}\nDB_PASSWORD=postgres\n`,
    ".env.production": encodedFile,
    "ordinary.txt": `${ORDINARY}\n`,
  });
  const steps = [
    { shell: "cat ordinary.txt" },
    { read: "read.cfg" },
    { grep: "needle" },
    { shell: "cat cat.cfg" },
    { shell: "cut -d= -f2 deep/*/.env" },
    { shell: "base64 .env.production" },
    { shell: "cat failed.cfg; exit 3" },
    // Agents cut a long output at different ends, and opencode can lose what comes just before the exit.
    // In Codex the guard refuses a command that prints a secret and then waits.
    { shell: `cat long.cfg; seq 1 20000; cat long.cfg${tool === "codex" ? "" : "; sleep 1"}` },
    { shell: "git show HEAD:old.cfg" },
    { shell: "printenv | grep DEPLOY" },
    { shell: 'echo "$OTHER_API_KEY"' },
    step,
  ];
  // Qwen Code can lose the output of a command that ends at once.
  if (tool === "qwen-code")
    for (const each of steps)
      each.shell &&= `sleep 0.3; ${each.shell.replace("; exit", "; sleep 0.3; exit")}${each.shell.includes("exit") ? "" : "; sleep 0.3"}`;
  const env = { ...mcp.env, DEPLOY_API_KEY: variable, OTHER_API_KEY: echoed };
  return {
    project,
    secrets: {
      ...secrets,
      cut,
      base64: base64Of(encodedFile.trim().slice(0, 42)),
      printenv: variable,
      echo: echoed,
    },
    options: { ...mcp, args: [...(GUARDED[tool].args ?? []), ...(mcp.args ?? [])], env, steps },
  };
}

const leaksIn = ({ wire }, secrets) => Object.keys(secrets).filter((way) => wire.includes(secrets[way]));

describe.each(Object.entries(GUARDED))("%s", (tool, { args, askingArgs, askingFiles, tool: id = tool }) => {
  const agent = { tool };

  test("every way leaks without the guard, and none with it; ordinary output arrives whole", async () => {
    const { project, secrets, options } = scene(tool);
    const open = await run(agent, project, options);
    expect(leaksIn(open, secrets)).toEqual(Object.keys(secrets));

    const closed = await run(agent, guarded(project, id), options);
    expect(leaksIn(closed, secrets)).toEqual([]);
    const text = closed.results[0].includes("\n") ? ORDINARY : JSON.stringify(ORDINARY).slice(1, -1);
    expect(closed.results[0]).toContain(text);
    expect(closed.results.slice(1).filter((result) => !PLACEHOLDER.test(result))).toEqual([]);
    expect(closed.results[1]).toMatch(/first = 1[\s\S]*last = 2/);
    expect(closed.results[4]).toMatch(/80[\s\S]*postgres/);
    // opencode 1 gives the model no exit code, with or without the guard.
    if (tool !== "opencode" && tool !== "kilo")
      expect(closed.results[6]).toMatch(tool === "codex" ? /exit code is not known/ : /code:? 3/i);
  });

  test("a prompt with a secret is sent without the guard, and stopped with it", async () => {
    const key = stripeKey();
    const options = { args, prompt: `Use ${key} for this.`, seconds: 60 };
    const project = repository();
    expect((await run(agent, project, options)).wire).toContain(key);
    const { wire, worked, log } = await runAgent(tool, guarded(project, id).root, options);
    expect([wire.includes(key), worked]).toEqual([false, false]);
    // `codex exec` repeats every prompt. Neither it nor `qwen -p` shows a hook's reason.
    if (tool !== "codex" && tool !== "qwen-code")
      expect([log.includes("it holds a secret"), log.includes(key)], log).toEqual([true, false]);
    await run(agent, project, { args, prompt: "Use STRIPE_KEY for this." });
  });

  test.runIf(!["codex", "copilot"].includes(tool))(
    "so is one that attaches a file with a secret",
    async () => {
      const key = stripeKey();
      const project = repository({ "k.cfg": `key = ${key}\n` });
      const attached = id === "opencode" ? { args: ["--file=k.cfg"] } : { attach: ["k.cfg"] };
      expect((await run(agent, project, attached)).wire).toContain(key);
      expect(
        (await runAgent(tool, guarded(project, id).root, { ...attached, seconds: 60 })).wire,
      ).not.toContain(key);
    },
  );

  test("an edit to another line works, and writing the redacted text back leaves the file as it was", async () => {
    const key = stripeKey();
    const textWith = (first, value) => `first = ${first}\nkey = ${value}\nlast = 2\n`;
    const project = guarded(repository({ "k.cfg": textWith(1, key) }), id);
    const seen = textWith(9, placeholder("stripe-live-key"));
    const steps = [
      { read: "k.cfg" },
      { edit: "k.cfg", from: "first = 1", to: "first = 9" },
      { write: "k.cfg", text: seen },
      // Cline gives up after three errors in a row.
      { read: "k.cfg" },
      { edit: "k.cfg", from: seen.trim(), to: seen.replace("last = 2", "last = 3").trim() },
      { shell: `printf '%s' '${seen}' > k.cfg` },
    ];
    const { results, wire } = await run(agent, project, { args, steps });
    expect(results[0]).toContain(placeholder("stripe-live-key"));
    expect(project.read("k.cfg")).toBe(textWith(9, key));
    expect(results.at(-1)).toContain("would destroy the real value");
    expect(wire).not.toContain(key);
  });

  test("a command that needed approval still needs it", async () => {
    const steps = [{ shell: "touch made.txt" }];
    const isMade = async (project, options) => {
      const { requests } = await runAgent(tool, project.root, { steps, seconds: 60, ...options });
      expect(requests.length).toBeGreaterThan(1);
      return project.has("made.txt");
    };
    const asking = { asks: true, args: askingArgs };
    expect(await isMade(repository(askingFiles), asking)).toBe(false);
    expect(await isMade(guarded(repository(askingFiles), id), asking)).toBe(false);
    expect(await isMade(guarded(repository(), id), { args })).toBe(true);
  });

  test("in a fresh clone it can install ctxguard and do nothing else, and is guarded from then on", async () => {
    const key = stripeKey();
    const manifest = {
      scripts: { install: `mkdir -p node_modules && ln -s ${REPOSITORY} node_modules/ctxguard` },
    };
    const project = guarded(
      repository({ "k.cfg": `key = ${key}\n`, "package.json": JSON.stringify(manifest) }),
      id,
    );
    withoutCtxguard(project);
    const npm = folder().link("npm", join(dirname(process.execPath), "npm")).root;
    const steps = [
      { read: "k.cfg" },
      { shell: "npm install --offline" },
      { shell: "cat k.cfg; exit 3" },
      { shell: "rm -r node_modules; cat k.cfg" },
      { shell: "npm install --offline" },
    ];
    const { wire, results } = await run(agent, project, { args, steps, programs: npm });
    expect(wire).not.toContain(key);
    expect([results[0], results[2], results[3]]).toEqual(
      [/not installed here/, PLACEHOLDER, /withheld/].map((text) => expect.stringMatching(text)),
    );
  });

  test("with a config that breaks on the way, the output is withheld and the model is told why", async () => {
    const key = stripeKey();
    const project = guarded(repository({ "k.cfg": `key = ${key}\n` }), id);
    const { wire, results } = await runAgent(tool, project.root, {
      args,
      steps: [{ shell: "echo 'failOn: [' > .ctxguard.yml" }, { read: "k.cfg" }, { shell: "cat k.cfg" }],
    });
    expect(wire).not.toContain(key);
    expect(results.slice(1)).toEqual(Array(2).fill(expect.stringMatching(/withheld.*\.ctxguard\.yml/)));
  });
});

test.each(["claude-code", "claude-code,copilot"])(
  "Copilot understands the replies of the hooks for %s",
  async (tools) => {
    const key = stripeKey();
    const project = guarded(repository({ "k.cfg": `key = ${key}\n` }), tools);
    const steps = [{ read: "k.cfg" }, { shell: `echo '${placeholder("a")}' > k.cfg` }];
    const { wire, results } = await run({ tool: "copilot" }, project, { steps });
    expect([wire.includes(key), project.read("k.cfg").includes(key)]).toEqual([false, true]);
    expect(results[0]).toContain(`key = ${placeholder("stripe-live-key")}`);
  },
);

test("Claude Code and Codex are guarded in a subfolder, and a plain cat still needs no approval", async () => {
  const key = stripeKey();
  const project = guarded(repository({ "app/k.cfg": `key = ${key}\n` }), "claude-code,codex");
  const results = [
    ...(
      await run({ tool: "claude-code" }, project, {
        asks: true,
        steps: [{ shell: "cd app" }, { shell: "cat k.cfg" }],
      })
    ).results.slice(1),
    ...(
      await run({ tool: "codex" }, project, {
        args: GUARDED.codex.args,
        cwd: "app",
        steps: [{ shell: "cat k.cfg" }],
      })
    ).results,
  ];
  expect(results).toEqual(Array(2).fill(expect.stringMatching(PLACEHOLDER)));
});

test("Claude Code is told of a failure as it would be without the guard, in the background too", async () => {
  const key = stripeKey();
  const project = guarded(repository({ "k.cfg": `key = ${key}\n` }), "claude-code");
  const steps = [
    { tool: "Bash", args: { command: "cat k.cfg; exit 3", run_in_background: true } },
    { shell: "sleep 2; grep nothing k.cfg" },
    { shell: "exec > copy.cfg; cat k.cfg; exit 4" },
  ];
  const { wire, results } = await run({ tool: "claude-code" }, project, { steps });
  expect([wire.includes("failed with exit code 3"), wire.includes(key)]).toEqual([true, false]);
  expect(results.slice(1)).toEqual([
    expect.not.stringContaining("Exit code"),
    expect.stringContaining("Exit code 4"),
  ]);
  expect(project.read("copy.cfg")).toBe(project.read("k.cfg"));
});

test("Claude Code's PowerShell tool is redacted, and may not print a secret and then fail", async () => {
  const key = stripeKey();
  const project = guarded(repository({ "k.cfg": `key = ${key}\n` }), "claude-code");
  const steps = ["Get-Content k.cfg", "Get-Content k.cfg; exit 1"].map((command) => ({
    tool: "PowerShell",
    args: { command },
  }));
  const { wire, results } = await run({ tool: "claude-code" }, project, {
    steps,
    args: ["--allowedTools", "PowerShell"],
    programs: condaPrograms("powershell"),
    env: { CLAUDE_CODE_USE_POWERSHELL_TOOL: "1" },
  });
  expect(wire).not.toContain(key);
  expect(results).toEqual([
    expect.stringMatching(PLACEHOLDER),
    expect.stringContaining("ctxguard blocked this"),
  ]);
});

test("opencode 2's notice of a command in the background is redacted", async () => {
  const key = stripeKey();
  const project = repository({ "k.cfg": `key = ${key}\n` });
  const steps = [{ tool: "shell", args: { command: "cat k.cfg", background: true } }, { shell: "sleep 2" }];
  const isSent = async () => (await run({ tool: "opencode-2" }, project, { steps })).wire.includes(key);
  expect([await isSent(), guarded(project, "opencode") && (await isSent())]).toEqual([true, false]);
});

test("Cline, which waits three seconds for a hook, gets nothing from a guard that is slower", async () => {
  const key = stripeKey();
  const project = withoutCtxguard(guarded(repository({ "k.cfg": `key = ${key}\n` }), "cline")).write({
    "node_modules/ctxguard/dist/cli.cjs": "",
    "node_modules/ctxguard/dist/guard.cjs":
      'if (require("fs").readFileSync(0).includes("sk_live")) require("child_process").execSync("sleep 9"); process.exit(0);',
  });
  const { wire, results } = await run({ tool: "cline" }, project, { steps: [{ read: "k.cfg" }] });
  expect([wire.includes(key), results[0]]).toEqual([false, expect.stringContaining("in time")]);
});

test("Cline's mode for unattended runs is guarded too", async () => {
  const project = guarded(repository({ "k.cfg": `key = ${stripeKey()}\n` }), "cline");
  const { results } = await run({ tool: "cline" }, project, { args: ["--yolo"], steps: [{ read: "k.cfg" }] });
  expect(results[0]).toMatch(PLACEHOLDER);
});
