/** Prints the speed and memory of `audit` on Claude Code's conversations about a real application. Needs Linux. */
import { closeSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expand, pick, seeded } from "../scripts/shapes.js";
import type { AuditResult } from "../src/index.js";
import { applicationFolder } from "./applications.js";
import { bareIn } from "./hook-calls.js";
import { CTXGUARD, exec, printTable, run, scratchFolder } from "./setup.js";
import { peakMemory, seconds, timeInTurn } from "./timing.js";

const MEGABYTE = 1024 ** 2;
const CONVERSATION_BYTES = 5 * MEGABYTE;
const random = seeded(1);
const key = expand("<alnum:32>", random);

const project = join(scratchFolder(), "project");
exec(".", "cp", "-a", applicationFolder({ name: "redmine" }), project);
writeFileSync(join(project, ".env"), `PAYMENTS_API_KEY=${key}\n`);
const paths = exec(
  project,
  "find",
  "app",
  "lib",
  "config",
  "test",
  "-type",
  "f",
  "-size",
  "-60k",
  "-regex",
  ".*\\.\\(rb\\|erb\\|js\\|yml\\)",
)
  .split("\n")
  .sort();

const line = (type: string, content: unknown, toolUseResult?: unknown): string => {
  const ids = { uuid: expand("<uuid>", random), parentUuid: expand("<uuid>", random) };
  return `${JSON.stringify({ ...ids, type, cwd: project, timestamp: "2026-01-01T00:00:00Z", message: { role: type, content }, toolUseResult })}\n`;
};

/** A thought, a call and its result, which Claude Code keeps twice. No two are alike, and one in fifty prints the key. */
function step(): string {
  const path = pick(random, paths);
  const [file_path, text] = [
    join(project, path),
    `# ${random()}\n${readFileSync(join(project, path), "utf8")}`,
  ];
  const lines = text.split("\n");
  const matches = lines
    .flatMap((each, index) => (index === 0 || each.includes("e") ? `${path}:${index + 1}:${each}` : []))
    .slice(0, 60)
    .join("\n");
  const printed =
    random() < 0.08
      ? `${key}\n`
      : lines
          .slice(0, 80)
          .map((each) => `+${each}`)
          .join("\n");
  const [name, input, sent, kept] = pick(random, [
    [
      "Read",
      { file_path },
      lines.map((each, index) => `${index + 1}\t${each}`).join("\n"),
      { file: { content: text } },
    ],
    [
      "Edit",
      { file_path, old_string: lines[0], new_string: lines[1] },
      "The file has been updated.",
      { originalFile: text },
    ],
    ["Grep", { pattern: "e" }, matches, { content: matches }],
    ["Bash", { command: "./run" }, printed, { stdout: printed }],
  ] as const);
  const id = expand("call_<alnum:24>", random);
  const thought = {
    type: "thinking",
    thinking: `I will look at ${path} next, and see what it does.`,
    signature: expand("<b64:400>", random),
  };
  return (
    line("assistant", [thought, { type: "tool_use", id, name, input }]) +
    line("user", [{ type: "tool_result", tool_use_id: id, content: sent }], kept)
  );
}

function homeWith(bytes: number): string {
  const home = scratchFolder();
  const folder = join(home, ".claude/projects", project.replace(/\W/g, "-"));
  mkdirSync(folder, { recursive: true });
  for (let done = 0; done < bytes; ) {
    const file = join(folder, `${expand("<uuid>", random)}.jsonl`);
    const descriptor = openSync(file, "w");
    for (let size = 0; size < CONVERSATION_BYTES; ) size += writeSync(descriptor, step());
    closeSync(descriptor);
    done += statSync(file).size;
  }
  return home;
}

const rows = [["Conversations", "Time", "Memory", "Secrets listed", "Times that the key was met"]];
for (const megabytes of [102, 1024]) {
  const command = [...bareIn(homeWith(megabytes * MEGABYTE)), ...CTXGUARD, "audit", "--format", "json"];
  const { secrets } = JSON.parse(run(project, command).stdout) as AuditResult;
  const [time] = timeInTurn(3, [project, command]);
  const count = secrets.find((each) => each.key === "PAYMENTS_API_KEY")?.count ?? 0;
  rows.push([
    `${megabytes.toLocaleString("en")} MB`,
    seconds(time),
    peakMemory(project, command),
    String(secrets.length),
    count.toLocaleString("en"),
  ]);
}
printTable(rows);
