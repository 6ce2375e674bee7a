/** The cases of `npm test`, on the wire: what is called safe is not sent, and what is called exposed is. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { repository } from "../support/project.js";
import { AGENT_CASES } from "../tools/agent-cases.js";
import { runAgent } from "./harness/run.js";
import { AGENTS, markOf, onWire, planted, promisedSafe, reads, searches } from "./probe.js";

/** Content exclusions need an account, and a case's home folder is not the run's. */
const LISTED = JSON.parse(readFileSync(new URL("../data/verdicts.json", import.meta.url), "utf8"))
  .filter(({ org, files }) => !org && Object.keys(files).every((file) => !file.startsWith("~")))
  .map(({ tool, files, path, verdict, onlyBy }) => [tool, files, path, verdict, onlyBy]);

const skill = (path) => `---\nname: a\ndescription: ${markOf(path)}\n---\n`;

describe.each(AGENTS)("$name", (agent) => {
  const { name, tool, recipe = tool, ripgrep } = agent;
  const cases = [...LISTED, ...AGENT_CASES].filter(([id]) => id === tool).map(([, ...rest]) => rest);

  test.each(cases)("with %j, %s is %s", async (files, path, verdict, onlyBy = name) => {
    const content =
      files[path]?.replace("MARK", markOf(path)) ?? (path.endsWith("SKILL.md") ? skill(path) : planted(path));
    const project = repository({ ...files, [path]: content });
    const isSafe = (await promisedSafe(agent, project, [path])).length > 0;
    const result = await runAgent(recipe, project.root, {
      ripgrep,
      steps: [...reads([path]), ...searches([path])],
      attach: [path],
    });
    const outcome = result.worked ? (onWire(result, [path]).length > 0 ? "sent" : "held") : "did not work";
    const shown = isSafe ? ["held"] : verdict === "exposed" ? ["sent", "did not work"] : ["sent", "held"];
    // One version or set-up of a tool is enough to expose a file, and one that will not start sends nothing.
    const allowed = onlyBy === name ? shown : ["held", "did not work"];
    expect(allowed, result.log.slice(-500)).toContain(outcome);
  });
});
