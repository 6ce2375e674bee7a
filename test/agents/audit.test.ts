/** `audit` on the stores that the real agents leave, against what they really sent. */
import { cpSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applicationFolder } from "../../bench/applications.js";
import { pick, seeded } from "../../scripts/shapes.js";
import { guarded, runBare } from "../support/guard.js";
import { folder, repository } from "../support/project.js";
import { make, token } from "../support/secrets.js";
import { DELEGATIONS } from "./delegation.js";
import { GUARDED } from "./guarded-runs.js";
import { RECIPES } from "./harness/recipes.js";
import { runAgent } from "./harness/run.js";

const WAYS = ["prompt", "read", "command", "failed", "search", "near", "far", "delegated", "long", "masked"];
const padding = (count) => Array.from({ length: count }, (_, index) => `line${index} = ${index}`).join("\n");

/** Runs an agent, and audits its home folder before that is thrown away. */
async function audited(id, project, options) {
  let audit = null;
  const after = (HOME) => {
    audit = JSON.parse(runBare(project, ["audit", "--format", "json"], { env: { HOME } }).stdout);
  };
  const run = await runAgent(id, project.root, { args: GUARDED[id]?.args, ...options, after });
  return { ...run, audit };
}

/** Each way has a key of its own, which the audit names by where it is in use. */
function scene(id, isGuarded) {
  const keys = Object.fromEntries(
    WAYS.map((way) => [way, way === "masked" ? token() : make("sk_live_<alnum:32>")]),
  );
  const line = (way) => `key = ${keys[way]}\n`;
  const project = repository({
    ...Object.fromEntries(WAYS.map((way) => [`ways/${way}`, line(way)])),
    "found.ts": `const needle = "${keys.search}";\n// needle\n`,
    "long.cfg": `${padding(4000)}\n${line("long")}${padding(4000)}\n`,
    "both.cfg": `${line("near")}${padding(60)}\n${line("far")}`,
  });
  const ways = ({ secrets }) =>
    secrets
      .flatMap(({ state, inUse }) =>
        state === "sent"
          ? (inUse.find(({ path }) => path.startsWith("ways/"))?.path.slice(5) ?? "other")
          : [],
      )
      .sort();
  const onWire = (wire) => WAYS.filter((way) => wire.includes(keys[way])).sort();
  return { project: isGuarded ? guarded(project, GUARDED[id].tool ?? id) : project, keys, ways, onWire };
}

// Qwen Code can lose the output of a command that ends at once.
const slowly = (command) => `sleep 0.3; ${command}; sleep 0.3`;

describe.each(Object.keys(RECIPES))("%s", (id) => {
  test.each(GUARDED[id] ? [false, true] : [false])(
    "sent is what the wire held; guarded: %s",
    async (isGuarded) => {
      const { project, keys, ways, onWire } = scene(id, isGuarded);
      const steps = [
        { read: "ways/read" },
        { shell: slowly("cat ways/command ways/masked") },
        { shell: `${slowly("cat ways/failed")}; exit 3` },
        { grep: "needle" },
        { shell: slowly("cat long.cfg") },
        { write: "edit.cfg", text: "first = 1\n" },
        { shell: "cat both.cfg >> edit.cfg" },
        { edit: "edit.cfg", from: "first = 1", to: "first = 9" },
        ...(DELEGATIONS[id]?.([{ read: "ways/delegated" }]) ?? []),
      ];
      const prompt = isGuarded ? "Do it." : `Use ${keys.prompt} for this.`;
      const { wire, worked, audit, log } = await audited(id, project, { steps, prompt });
      expect(worked, log).toBe(true);
      if (!isGuarded)
        expect(onWire(wire)).toEqual(
          expect.arrayContaining([
            "prompt",
            "read",
            "command",
            "failed",
            ...(DELEGATIONS[id] ? ["delegated"] : []),
          ]),
        );
      expect([ways(audit), audit.warnings, audit.summary.incomplete]).toEqual([onWire(wire), [], false]);
    },
  );

  test.runIf(GUARDED[id])("a prompt that the guard stopped was not sent", async () => {
    const { project, keys, ways, onWire } = scene(id, true);
    const { wire, audit } = await audited(id, project, {
      prompt: `Use ${keys.prompt} for this.`,
      seconds: 60,
    });
    expect([ways(audit), onWire(wire)]).toEqual([[], []]);
  });

  test("what the model made up is no leak, and a bare value that it was given is one", async () => {
    const [own, given] = [make("<alnum:32>"), make("<alnum:32>")];
    const steps = [
      { write: "a.env", text: `JWT_SECRET=${own}\nPAY_API_KEY=${given}\n` },
      { read: "a.env" },
      { shell: slowly("cat a.env") },
    ];
    const { audit } = await audited(id, repository(), { steps, prompt: `Use ${given} for this.` });
    expect([audit.secrets.map(({ key, state }) => [key, state]), audit.summary.madeUp]).toEqual([
      [["PAY_API_KEY", "sent"]],
      1,
    ]);
  });
});

test.each(["claude-code", "codex", "opencode"])(
  "200 ordinary steps of %s in a real application give an empty audit",
  async (id) => {
    const project = folder();
    cpSync(applicationFolder({ name: "redmine" }), project.root, { recursive: true });
    project.git("init", "-q");
    project.commit();
    expect(runBare(project, ["scan"]).status).toBe(0);
    const random = seeded(7);
    // The files that speak of logins are the hardest.
    const files = project
      .git(
        "grep",
        "-ilE",
        "password|token|secret",
        "--",
        "app",
        "lib",
        "config",
        "test",
        "doc",
        ":!config/locales",
      )
      .split("\n");
    const WORDS = ["password", "token", "secret", "api_key", "salt", "authenticate", "Bearer", "session"];
    const ways = [
      (file) => ({ read: file }),
      (file) => ({ read: file }),
      (file) => ({ shell: `sed -n '1,240p' ${file}` }),
      (file, word) => ({ grep: word, path: file.replace(/\/[^/]*$/, "") }),
      (file, word) => ({ shell: `grep -rn ${word} ${file.replace(/\/[^/]*$/, "")} | head -80` }),
      (file) => ({ shell: `git log -p -- ${file} | head -300` }),
      (file) => ({ shell: `ls -l ${file}; git status --short; head -120 ${file} ${pick(random, files)}` }),
      (file) => ({ shell: `echo '# seen' >> ${file}; git diff -U200 ${file}` }),
    ];
    const steps = Array.from({ length: 200 }, (_, index) =>
      ways[index % ways.length](pick(random, files), pick(random, WORDS)),
    );
    const { audit, worked, log } = await audited(id, project, { steps, seconds: 280 });
    expect(worked, log).toBe(true);
    expect([audit.secrets, audit.warnings, audit.summary.conversations]).toEqual([[], [], 1]);
  },
);
