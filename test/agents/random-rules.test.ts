/** On seeded random trees, no file that ctxguard calls safe reaches the model: under random rules, and after `fix`. */

import { fix } from "ctxguard";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isBelowRoot } from "../../src/tools/codex/config.js";
import { repository } from "../support/project.js";
import { ruleFiles } from "../support/rule-files.js";
import { tokenLine } from "../support/secrets.js";
import { line, paths } from "../support/trees.js";
import { AGENTS, onWire, planted, plantedIn, promisedSafe, reads, run, searches } from "./probe.js";

const RUNS = Number(process.env.RUNS ?? 3);
const SEED = Number(process.env.SEED ?? 20);
const TIMEOUT = RUNS * 600_000;

/** No rule keeps a file from these for sure, which is all that can be shown of them. */
const NEVER_SAFE = ["copilot", "cline", "continue"];

const INSTRUCTIONS = ["AGENTS.md", "CLAUDE.md", "GEMINI.md", "QWEN.md"];
const SKILLS = [".claude", ".agents"].map((home) => `${home}/skills/a/SKILL.md`);

/** Rules as people write them, made from the tree's own paths. */
const FORMS = [
  (path) => path,
  (path) => `/${path}`,
  (path) => `./${path}`,
  (path) => `**/${path.split("/").at(-1)}`,
  (path) => path.split("/").at(-1),
  (path) => path.toUpperCase(),
  (path) => `*.${path.split(".").at(-1)}`,
  (path) => `**/*.${path.split(".").at(-1)}`,
  ...["", "/", "/*", "/**"].map((end) => (path) => path.split("/")[0] + end),
  (path) => `**/${path.split("/").at(-2) ?? "src"}/**`,
  (path) => `!${path}`,
  (path) => `!${path.split("/").at(-1)}`,
];

/** A rule for everything would cover the run's control too. */
const sparesControl = (rule) => !/^[\s/*]*$/.test(rule);

const scenes = paths.chain((files) => {
  const fitting = fc
    .tuple(fc.constantFrom(...files), fc.constantFrom(...FORMS))
    .map(([path, form]) => form(path));
  const rules = fc.array(fc.oneof({ weight: 3, arbitrary: fitting }, line).filter(sparesControl), {
    minLength: 5,
    maxLength: 9,
  });
  return fc.record({ files: fc.constant(files), own: rules, others: rules });
});

/** Codex will not start with a key that it rejects, that covers its instructions, or that lies in a denied folder. */
function keptByCodex(rules) {
  const keys = rules.filter(
    (rule) => isBelowRoot(rule) && !/\*(?:\.md)?$/.test(rule.replace(/^[^*]+\/\*+$|\w\/\*\*$/, "")),
  );
  const isFolder = (key) => !/[*?[]/.test(key) && (key.endsWith("/") || !/\w\.\w|\.env/.test(key));
  return keys.filter((key) => !isFolder(key) && (/[*?[]/.test(key) || !key.includes("/")));
}

function build({ tool }, { files, own, others }, more) {
  const [imported, linked] = files.filter((path) => !path.includes(" "));
  const rules = tool === "codex" ? keptByCodex(own) : own;
  const project = repository({
    ...plantedIn(files, more),
    ...Object.fromEntries(
      INSTRUCTIONS.map((path) => [path, `${planted(path)}\nSee @./${imported}\n${more()}`]),
    ),
    ...Object.fromEntries(
      SKILLS.map((path) => [
        path,
        `---\nname: a\ndescription: ${planted(path).split("\n")[0]}\n---\n${more()}`,
      ]),
    ),
    // Half of the agent's own rules are in .gitignore too, as it takes both to close some agents.
    ...ruleFiles(tool, rules, [...others.slice(0, 3), ...own.filter((_, index) => index % 2 === 0)]),
  });
  return { project: project.link("link.cfg", linked), linked };
}

/** Returns how many files were called safe. */
async function checkOnWire(agent, files, { project, linked }) {
  const all = [...files, ...INSTRUCTIONS, ...SKILLS];
  const safe = await promisedSafe(agent, project, [...all, "link.cfg"]);
  // What a link sends counts against the link, which has a verdict of its own.
  const link = safe.includes("link.cfg") ? ["link.cfg"] : [];
  const steps = [...searches(files), ...reads([...all, ...link])];
  const result = await run(agent, project, {
    steps,
    attach: [...files.filter((path) => safe.includes(path)), ...link],
  });
  expect(onWire(result, safe)).toEqual([]);
  if (link.length > 0) expect(onWire({ wire: result.results.at(-1) }, [linked])).toEqual([]);
  return safe.length;
}

describe.each(AGENTS)("$name", (agent) => {
  const samples = fc.sample(scenes, { numRuns: RUNS, seed: SEED, unbiased: true });
  const overScenes = async (prepare) => {
    let safe = 0;
    for (const scene of samples) {
      const built = await prepare(scene);
      safe += await checkOnWire(agent, scene.files, built).catch((error) => {
        throw new Error(`${error.message}\n${JSON.stringify(scene)}`, { cause: error });
      });
    }
    console.log(`${agent.name}: ${safe} files called safe in ${RUNS} projects`);
    expect(safe > 0).toBe(!NEVER_SAFE.includes(agent.tool));
  };

  test("under random rules", { timeout: TIMEOUT }, () =>
    overScenes((scene) => build(agent, scene, () => "")),
  );

  test("under the rules that fix writes", { timeout: TIMEOUT }, () =>
    overScenes(async (scene) => {
      const built = build(agent, scene, tokenLine);
      built.project.write({ ".ctxguard.yml": 'protect: ["*.pem", "secrets/", "*.md", "!README.md"]\n' });
      await fix({ cwd: built.project.root, tools: [agent.tool] });
      return built;
    }),
  );
});
