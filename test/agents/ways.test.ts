/** Each way in does send a file that no rule covers, so that its silence elsewhere means something. */
import { describe, expect, test } from "vitest";
import { repository } from "../support/project.js";
import { codexProfile, ruleFiles } from "../support/rule-files.js";
import { AGENTS, markOf, onWire, planted, plantedIn, promisedSafe, reads, run, searches } from "./probe.js";

/** Headless, these send a mention as it is typed. */
const WITHOUT_MENTIONS = ["codex", "copilot", "opencode", "continue"];

const INSTRUCTIONS =
  `AGENTS.md AGENT.md AGENTS.override.md AGENTS.local.md CLAUDE.md CLAUDE.local.md GEMINI.md QWEN.md
  CODEX.md CONTEXT.md MEMORY.md README.md .claude/CLAUDE.md .gemini/GEMINI.md .gemini/system.md .qwen/QWEN.md
  .qwen/QWEN.local.md .qwen/output-language.md .github/copilot-instructions.md .cursorrules .kilocoderules .continuerules`.split(
    /\s+/,
  );
const HOMES = ".claude .gemini .qwen .codex .agents .github .opencode .kilo .kilocode .cline .continue".split(
  " ",
);
const KINDS =
  "skills/NAME/SKILL.md skill/NAME/SKILL.md agents/NAME.md agent/NAME.md commands/NAME.md prompts/NAME.md workflows/NAME.md rules/NAME.md instructions/NAME.instructions.md".split(
    " ",
  );

/** Every file that some agent is known or likely to load by itself, at the root and in a package. */
function loadableFiles() {
  const files = {};
  for (const [index, path] of ["", "pkg/"]
    .flatMap((folder) => INSTRUCTIONS.map((name) => folder + name))
    .entries()) {
    const imported = `imported/${index}.md`;
    files[path] = `${planted(path)}\nSee @./${"../".repeat(path.split("/").length - 1)}${imported}\n`;
    files[imported] = planted(imported);
  }
  const places = ["", "pkg/"].flatMap((folder) =>
    HOMES.flatMap((home) => KINDS.map((kind) => `${folder}${home}/${kind}`)),
  );
  for (const [index, place] of places.entries()) {
    const path = place.replace("NAME", `n${index}`);
    files[path] = `---\nname: n${index}\ndescription: ${markOf(path)}\n---\n${planted(path)}`;
  }
  return files;
}

describe.each(AGENTS)("$name", (agent) => {
  const { tool } = agent;

  test("with no rule, a file is sent by read, search, link and attachment", async () => {
    const paths = ["read.txt", "src/found.ts", "linked.txt", "attached.txt"];
    const project = repository({
      ...plantedIn(paths),
      "read.txt": markOf("read.txt"),
      "linked.txt": markOf("linked.txt"),
      "attached.txt": markOf("attached.txt"),
    }).link("link.txt", "linked.txt");
    const result = await run(agent, project, {
      steps: [...reads(["read.txt", "link.txt"]), ...searches([])],
      attach: ["attached.txt"],
    });
    expect(onWire(result, paths)).toEqual(paths.slice(0, WITHOUT_MENTIONS.includes(tool) ? -1 : undefined));
    expect(await promisedSafe(agent, project, [...paths, "link.txt"])).toEqual([]);
  });

  test("no file that it loads unasked is called safe", async () => {
    const files = loadableFiles();
    const paths = Object.keys(files);
    const steps = reads(["pkg/x.txt"]);
    const project = repository({ ...files, "pkg/x.txt": "x\n" });
    expect(onWire(await run(agent, project, { steps }), paths).length).toBeGreaterThan(0);

    const patterns = ["**/*.md", "**/*.md", "**/*.md", "**/.*rules"];
    // Codex would not start if it were denied its instructions.
    project.write(
      tool === "codex"
        ? codexProfile(["imported", ".*/*/**/*.md", "**/README.md"])
        : ruleFiles(tool, patterns, patterns),
    );
    expect(onWire(await run(agent, project, { steps }), await promisedSafe(agent, project, paths))).toEqual(
      [],
    );
  });
});
