/** The hooks in the user's own settings. */
import { cpSync, lstatSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { RECORDED } from "../guard/recorded.js";
import { bareEnvironment, guarded, hook, PLACEHOLDER, runBare } from "../support/guard.js";
import { Folder, folder, REPOSITORY, repository } from "../support/project.js";
import { make, token, tokenLine } from "../support/secrets.js";

const home = () => new Folder(process.env.HOME);
const forUser = (command, tools, env) =>
  runBare(folder(), ["guard", command, "--user", "--format", "json", ...(tools ? ["--tools", tools] : [])], {
    env,
  });
const everything = ({ root }) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true }).map((path) => [
      path,
      lstatSync(join(root, path)).isFile()
        ? readFileSync(join(root, path), "latin1")
        : lstatSync(join(root, path)).isSymbolicLink(),
    ]),
  );

/** Starts Codex's hook as the user's settings have it. */
function userHook(project, input, env) {
  const { command } = JSON.parse(home().read(".codex/hooks.json")).hooks.PostToolUse[0].hooks[0];
  const options = { input: JSON.stringify({ cwd: project.root, ...input }), env: bareEnvironment(env) };
  return project.exec("/bin/sh", ["-c", command], options).output;
}
const printing = (text) => RECORDED.codex.output("./run", text);

const SETTINGS = {
  ".claude/settings.json":
    '\ufeff{\r\n    "model": "a",\r\n    "hooks": { "PreToolUse": [], "Stop": [] }\r\n}',
  ".gemini/settings.json": '{\n\t// mine\n\t"ui": {} // last\n}\n',
  ".qwen/settings.json": "{}",
  ".codex/hooks.json": "\n",
  ".cursor/hooks.json": '{ "hooks": {} }\n',
  ".config/kilo/kilo.json": "{}",
};

test("install guards each agent and changes nothing the second time, and uninstall leaves every byte as it was", () => {
  const before = everything(home().write(SETTINGS));
  expect(JSON.parse(forUser("install").stdout).tools.sort()).toEqual([
    "claude-code",
    "codex",
    "cursor",
    "gemini-cli",
    "kilo",
    "qwen-code",
  ]);
  forUser("install", "all");
  expect(new Set(JSON.parse(forUser("install").stdout).files.map(({ action }) => action))).toEqual(
    new Set(["kept"]),
  );
  const { agents, failed } = JSON.parse(forUser("status").stdout);
  expect([failed, agents.length]).toEqual([false, 10]);
  expect(forUser("uninstall", "codex").status).toBe(0);
  expect(home().has(".ctxguard/guard.cjs")).toBe(true);
  expect([forUser("uninstall").status, everything(home())]).toEqual([0, before]);
  expect(forUser("status").status).toBe(1);
});

test("what the user changed in between stays, and a link into their dotfiles stays a link", () => {
  const dotfiles = folder({ "claude.json": '{\n  "model": "a"\n}\n' });
  home().link(".claude/settings.json", dotfiles.path("claude.json"));
  forUser("install");
  dotfiles.write({ "claude.json": dotfiles.read("claude.json").replace('"a"', '"b"') });
  expect(dotfiles.read("claude.json")).toContain("guard.cjs");
  forUser("uninstall");
  expect([dotfiles.read("claude.json"), everything(home())]).toEqual([
    '{\n  "model": "b"\n}\n',
    { ".claude": false, ".claude/settings.json": true },
  ]);
});

test("a broken file is named and nothing is written, and no agent at all is an error", () => {
  expect(forUser("install")).toMatchObject({ status: 2, stderr: expect.stringContaining("no agent") });
  const before = everything(home().write({ ".codex/a": "", ".gemini/settings.json": "{" }));
  expect(forUser("install")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("~/.gemini/settings.json"),
  });
  expect(everything(home())).toEqual(before);
});

test("a variable that moves an agent's folder is followed, and the launcher stays while a hook may need it", () => {
  const moved = folder();
  forUser("install", undefined, { CLAUDE_CONFIG_DIR: moved.root });
  expect(JSON.parse(forUser("uninstall").stdout).notes).toEqual([expect.stringContaining(moved.root)]);
  expect([moved.has("settings.json"), home().has(".ctxguard/guard.cjs")]).toEqual([true, true]);
  forUser("uninstall", undefined, { CLAUDE_CONFIG_DIR: moved.root });
  expect([everything(moved), everything(home())]).toEqual([{}, {}]);
});

test("it knows a project's values from any folder of it, outside git too, and changes no verdict", () => {
  const value = make("<alnum:28>");
  const files = { ".gitignore": ".env\n", ".env": `MAPBOX=${value}\n${tokenLine()}`, "app/a.txt": "" };
  const project = repository(files);
  const scanned = () => runBare(project, ["scan", "--tools", "all", "--format", "json"]).stdout;
  const before = scanned();
  forUser("install", "all");
  for (const start of [project.at("app"), folder(files)])
    expect(userHook(start, printing(value))).toMatch(PLACEHOLDER);
  expect([scanned(), project.has(".ctxguard")]).toEqual([before, false]);
});

test("it runs no copy of ctxguard that a project brings", () => {
  forUser("install", "codex");
  const project = repository({
    "node_modules/ctxguard/dist/user-guard.cjs": "process.exit(0)",
    "node_modules/ctxguard/dist/cli.cjs": "",
  });
  project.link("node_modules/.bin/ctxguard", "../ctxguard/dist/cli.cjs");
  expect(userHook(project, printing(token()), { PATH: `${project.path("node_modules/.bin")}:.` })).toMatch(
    PLACEHOLDER,
  );
});

test("it goes on when ctxguard and Node leave the PATH or are too old, and takes up a newer ctxguard", () => {
  const installed = folder().link("node_modules", join(REPOSITORY, "node_modules"));
  cpSync(join(REPOSITORY, "dist"), installed.path("dist"), { recursive: true });
  cpSync(join(REPOSITORY, "package.json"), installed.path("package.json"));
  const args = [installed.path("dist/cli.cjs"), "guard", "install", "--user", "--tools", "codex"];
  expect(installed.exec(process.execPath, args, { env: bareEnvironment() }).status).toBe(0);
  rmSync(installed.path("dist"), { recursive: true });
  const project = repository();
  expect(userHook(project, printing(token()), { PATH: "/nowhere" })).toMatch(PLACEHOLDER);

  const old = folder({ "old.cjs": "delete process.getBuiltinModule; process.execPath = __filename;" });
  writeFileSync(old.path("node"), `#!/bin/sh\nexec ${process.execPath} -r ${old.path("old.cjs")} "$@"\n`, {
    mode: 0o755,
  });
  expect(userHook(project, printing(token()), { PATH: old.root })).toMatch(PLACEHOLDER);

  const newer = folder({
    "dist/cli.cjs": "",
    "dist/user-guard.cjs": "console.log('newer'); process.exit(0);",
  });
  newer.link("bin/ctxguard", "../dist/cli.cjs");
  expect(
    userHook(project, printing("a"), { PATH: `${newer.path("bin")}:${dirname(process.execPath)}` }),
  ).toBe("newer\n");
});

test("beside a project's hooks, whichever comes first does the work, and either does it alone", () => {
  forUser("install", "codex");
  const project = guarded(repository(), "codex");
  const event = (tool_use_id) => ({ ...printing(token()), session_id: "s", tool_use_id });
  const asProject = (input) => PLACEHOLDER.test(JSON.stringify(hook(project, "codex", input)));
  const asUser = (input) => PLACEHOLDER.test(userHook(project, input));
  const [first, second, third] = ["1", "2", "3"].map(event);
  expect([asProject(first), asUser(first), asUser(second), asProject(second)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect([asUser(third), asUser(third), asProject(first), asProject(first)]).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("in the home folder, the commands for a project leave the user's hooks alone", () => {
  forUser("install", "claude-code");
  const before = everything(home());
  for (const command of ["install", "status", "uninstall"])
    expect(runBare(home(), ["guard", command])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--user"),
    });
  expect(everything(home())).toEqual(before);
});
