/** Each agent's hook, through the command that `guard install` writes. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { LIMITS } from "../../src/support/limits.js";
import { answer, guarded, PLACEHOLDER, placeholder } from "../support/guard.js";
import { CLI, repository } from "../support/project.js";
import { make, token } from "../support/secrets.js";
import { filled } from "../support/trees.js";
import { claude, codex, cursor, gemini, RECORDED } from "./recorded.js";

const same = (reason) => reason;
const saying = (words) => expect.stringContaining(words);
const PASSWORD = make("<alnum:18>");
const ENV = { ".env": `DB_PASSWORD=${PASSWORD}\n` };

describe.each(Object.entries(RECORDED))("%s", (tool, recorded) => {
  const { prompt, command, output, read, passed = "", stopped = same, refused = same, replaced } = recorded;
  const ask = (project, input, env) => answer(project, tool, input, env);

  test("it passes what is harmless without a word, stops a prompt with a secret, and refuses a placeholder", () => {
    const project = guarded(repository(ENV), tool);
    expect([ask(project, prompt("Mend the login.")), ask(project, command("ls -l .env"))]).toEqual([
      passed,
      passed,
    ]);
    const reply = ask(project, prompt(`Log in with ${PASSWORD}.`));
    expect([reply, JSON.stringify(reply).includes(PASSWORD)]).toEqual([
      stopped(saying("it holds a secret")),
      false,
    ]);
    expect(ask(project, command(`echo ${placeholder("a")} > .env`))).toEqual(
      refused(saying("would destroy the real value")),
    );
  });

  test.runIf(output)("it redacts an output, and withholds one that it cannot check", () => {
    const project = guarded(repository(ENV), tool);
    expect(ask(project, output("ls", "a.txt\n"))).toBe("");
    expect(ask(project, output("./run", `a\n${PASSWORD}\né\n`))).toEqual(
      replaced(saying(`a\n${placeholder("DB_PASSWORD")}\né\n`)),
    );
    expect(ask(project, output("./run", "x".repeat(LIMITS.hookBytes + 1)))).toEqual(
      replaced(saying("larger than 16 MB")),
    );
    project.write({ ".ctxguard.yml": "failOn: [" });
    expect(ask(project, output("./run", PASSWORD))).toEqual(
      replaced(expect.stringMatching(/^(?:.*\n)?ctxguard withheld.*\.ctxguard\.yml:1.*$/)),
    );
  });

  test.runIf(read)("it blocks a read or a command that would show a secret, and says what to do", () => {
    const project = guarded(repository({ ...ENV, "a.txt": "a" }), tool);
    const refusal = refused(saying(`| node ${CLI} redact`));
    expect(ask(project, read(project.path(".env"), ENV[".env"]))).toEqual(refusal);
    expect(ask(project, command("cut -d= -f2 .env"))).toEqual(refusal);
    expect(ask(project, command("printenv"), { API_KEY: token() })).toEqual(refusal);
    const harmless = [
      read(project.path("a.txt"), "a"),
      read(project.root, ""),
      command("cat a.txt"),
      command("printenv"),
      command("npx ctxguard redact < .env"),
      command("cat .env | npx ctxguard redact"),
      command(`cat .env | node ${CLI} redact`),
      command("cat .env | npx --no ctxguard redact"),
    ];
    expect(harmless.map((input) => ask(project, input))).toEqual(harmless.map(() => passed));
  });

  test("input that it does not understand stops the step, and is not quoted", () => {
    const project = guarded(repository(), tool);
    for (const input of [`{"a": "${PASSWORD}`, "[]", { a: PASSWORD }]) {
      const reply = JSON.stringify(ask(project, input));
      expect([reply.includes("not understood"), reply.includes(PASSWORD), reply.includes('"allow"')]).toEqual(
        [true, false, false],
      );
    }
  });
});

const afterUse = (tool_name, tool_input, tool_response) =>
  claude("PostToolUse", { tool_name, tool_input, tool_response });
const updated = (project, ...call) =>
  answer(project, "claude-code", afterUse(...call)).hookSpecificOutput?.updatedToolOutput;

test("Claude Code gets a read and an MCP result back in their own shape", () => {
  const project = guarded(repository(), "claude-code");
  const file = (content) => ({
    type: "text",
    file: { filePath: "/a/k", content, numLines: 1, startLine: 1, totalLines: 1 },
  });
  expect(updated(project, "Read", { file_path: "/a/k" }, file(token()))).toEqual(
    file(placeholder("github-pat")),
  );
  const parts = (text, password) => [
    { type: "text", text },
    { type: "image", data: "AAAA" },
    { user: "a", password },
  ];
  expect(updated(project, "mcp__a__get", {}, parts(token(), PASSWORD))).toEqual(
    parts(placeholder("github-pat"), expect.stringMatching(PLACEHOLDER)),
  );
});

test("Codex and Gemini CLI get the text of an MCP result, and Cursor its JSON", () => {
  const project = guarded(repository(), "codex,gemini-cli,cursor");
  const [text, hidden] = [`key ${token()}`, `key ${placeholder("github-pat")}`];
  expect(
    answer(project, "codex", codex("PostToolUse", { tool_response: { content: [{ type: "text", text }] } }))
      .reason,
  ).toMatch(/:\nkey \[RED\S+$/);
  expect(
    answer(project, "gemini-cli", gemini("AfterTool", { tool_response: { llmContent: [{ text }] } })).reason,
  ).toContain(hidden);
  expect(
    answer(
      project,
      "cursor",
      cursor("postToolUse", { tool_name: "MCP:get", tool_output: JSON.stringify({ text }) }),
    ),
  ).toEqual({ updated_mcp_tool_output: { text: hidden } });
});

test("an agent that runs Claude Code's hooks gets the reply that it understands", () => {
  const project = guarded(repository(ENV), "claude-code");
  const fromCopilot = {
    hook_event_name: "PostToolUse",
    timestamp: "t",
    tool_name: "Read",
    tool_input: { path: ".env" },
    tool_result: { result_type: "success", text_result_for_llm: PASSWORD },
  };
  expect(answer(project, "claude-code", fromCopilot)).toEqual(
    RECORDED.copilot.replaced(placeholder("DB_PASSWORD")),
  );
  expect(
    answer(
      project,
      "claude-code",
      cursor("preToolUse", { tool_name: "Read", tool_input: { file_path: ".env" } }),
    ),
  ).toMatchObject({ permission: "deny" });
});

test("a prompt that attaches a file with a secret is stopped, and one that only names it is not", () => {
  const project = guarded(repository({ "my keys/a.cfg": token(), "b.cfg": "" }), "claude-code");
  const ask = (prompt) => answer(project, "claude-code", RECORDED["claude-code"].prompt(prompt));
  for (const prompt of ['See @"my keys/a.cfg".', "See @my\\ keys/a.cfg#L1-2", "And @my\\ keys/a.cfg?"])
    expect(ask(prompt).reason).toContain("attaches my keys/a.cfg");
  expect(ask("See my keys/a.cfg, @b.cfg and a@b.cfg")).toBe("");
});

test("a command is judged in the folder that its call names", () => {
  const project = guarded(repository({ "sub/k.txt": token() }), "windsurf,cursor");
  const inSub = {
    agent_action_name: "pre_run_command",
    tool_info: { command_line: "cat k.txt", cwd: project.path("sub") },
  };
  expect(answer(project, "windsurf", inSub)).toContain("k.txt holds a secret");
  const call = cursor("preToolUse", {
    tool_name: "Shell",
    tool_input: { command: "cat k.txt", working_directory: "sub" },
  });
  expect(answer(project, "cursor", call)).toMatchObject({ permission: "deny" });
});

const inEditor = { timestamp: "t" };

test.each([
  ["VS Code", "copilot", inEditor, "read_file", (filePath) => ({ filePath })],
  ["VS Code", "copilot", inEditor, "grep_search", (includePattern) => ({ query: "A", includePattern })],
  ["VS Code", "claude-code", inEditor, "run_in_terminal", (path) => ({ command: `cat ${path}` })],
  ["Devin", "claude-code", {}, "read", (file_path) => ({ file_path })],
  ["Devin", "claude-code", {}, "grep", (path) => ({ pattern: "A", path })],
  ["Devin", "claude-code", {}, "exec", (path) => ({ command: `cat ${path}` })],
  ["Claude Code", "claude-code", {}, "PowerShell", (path) => ({ command: `Get-Content ${path}; exit 1` })],
])(
  "%s, with the hooks for %s, cannot have an output replaced, so %j %s is blocked",
  (_, tool, fields, tool_name, inputFor) => {
    const project = guarded(repository({ ...ENV, "a.txt": "a" }), tool);
    const ask = (path) =>
      answer(project, tool, {
        hook_event_name: "PreToolUse",
        ...fields,
        tool_name,
        tool_input: inputFor(path),
      });
    expect([JSON.stringify(ask(".env")), ask("a.txt")]).toEqual([saying(".env holds a secret"), ""]);
  },
);

test("Copilot gets no reply that it would cut", () => {
  const project = guarded(repository(ENV), "copilot");
  const { output, replaced } = RECORDED.copilot;
  // Each of these letters takes six bytes in a reply.
  const reply = answer(project, "copilot", output("./run", `${PASSWORD}\n${"é\n".repeat(1.4 * 1024 ** 2)}`));
  expect(reply).toMatchObject(replaced(saying("no more than 10 MB")));
});

test("Codex's model is told that a redacted command's exit code is not known", () => {
  const project = guarded(repository(ENV), "codex");
  expect(answer(project, "codex", RECORDED.codex.output("./run", PASSWORD)).reason).toContain(
    "exit code is not known",
  );
});

test("what a scan passes over in a file stays readable, by a read, a command or a search", () => {
  const line = `password = "${make("<alnum:20>")}"`;
  const project = guarded(repository({ "tests/test_a.py": `${line}\n` }), "claude-code");
  const bash = (command, stdout) => updated(project, "Bash", { command }, { stdout });
  expect([
    bash("cat -n tests/test_a.py", `     1\t${line}`),
    bash("grep -rn pass .", `./tests/test_a.py:1:${line}`),
  ]).toEqual([undefined, undefined]);
  expect(bash("./run", line).stdout).toMatch(PLACEHOLDER);
});

test("in a large project, values are learnt from a list of paths, which each prompt renews and which holds no value", () => {
  vi.stubEnv("XDG_CACHE_HOME", undefined);
  const project = guarded(
    repository({
      ...filled(Array.from({ length: 400 }, (_, index) => `a/${index}`)),
      "a/z/.env": ENV[".env"],
    }),
    "claude-code",
  );
  const shown = (command, stdout) => updated(project, "Bash", { command }, { stdout })?.stdout ?? stdout;
  expect(shown("./run", PASSWORD)).toBe(placeholder("DB_PASSWORD"));

  const later = make("<alnum:18>");
  project.write({ "a/y/.env": `MQ_PASSWORD=${later}\n` });
  expect(shown("cut -d= -f2 a/y/.env", later)).toBe(placeholder("MQ_PASSWORD"));
  answer(project, "claude-code", RECORDED["claude-code"].prompt("Go on."));
  expect(shown("./run", later)).toBe(placeholder("MQ_PASSWORD"));

  const cache = join(process.env.HOME, ".cache/ctxguard");
  const lists = readdirSync(cache).filter((name) => name.endsWith(".json"));
  expect(lists.map((name) => JSON.parse(readFileSync(join(cache, name), "utf8")))).toEqual([
    { root: project.root, paths: ["a/y/.env", "a/z/.env"] },
  ]);
});
