/** What the guard hides because it knows a value, under the real agents. */
import { describe, expect, test } from "vitest";
import { guarded } from "../support/guard.js";
import { folder, repository } from "../support/project.js";
import { make } from "../support/secrets.js";
import { GUARDED } from "./guarded-runs.js";
import { run } from "./probe.js";

const generated = () => make("aB3<alnum:37>");
const claude = { tool: "claude-code" };
const sentIn = ({ wire }, telling) => Object.keys(telling).filter((way) => wire.includes(telling[way]));

test("pieces, dumps, dull names, settings files and the user's own logins leak without the guard, and not with it", async () => {
  const names = [
    "CUT",
    "TAIL",
    "SHORT",
    "FOLD",
    "HEX",
    "DULL",
    "TRAP",
    "spring",
    "aws",
    "ci",
    "other",
    "kube",
  ];
  const value = Object.fromEntries(names.map((name) => [name, generated()]));
  const other = folder({ ".env": `API_KEY=${value.other}\n` });
  const secret = {
    apiVersion: "v1",
    data: { signing: Buffer.from(value.kube).toString("base64") },
    kind: "Secret",
  };
  const project = repository({
    ".gitignore": ".env\n",
    ".env": `${names
      .slice(0, 5)
      .map((name) => `${name}_API_KEY=${value[name]}\n`)
      .join("")}MAPBOX=${value.DULL}\nDB_PASSWORD=greenwalnut\n`,
    "app/application.properties": `spring.datasource.password=${value.spring}\n`,
    "db.cfg": `password = ${value.TRAP}\n`,
    // Scripts, so that no command names a file.
    "show.sh": '. ./.env; echo "login failed for app with $DB_PASSWORD"; cut -d= -f2 app/*.properties\n',
    "aws.sh": "sed -n 's/.* = //p' ~/.aws/credentials\n",
    "kubectl.sh": `cat ${folder({ s: JSON.stringify(secret, null, 4) }).path("s")}\n`,
  });
  const steps = [
    "grep CUT .e* | cut -c1-40",
    "grep TAIL .e* | tail -c 20",
    '. ./.e*; echo "${SHORT_API_KEY:0:20}..."',
    "grep FOLD .e* | cut -d= -f2 | fold -w 10",
    "grep HEX .e* | cut -d= -f2 | od -An -tx1",
    "grep MAPBOX .e*",
    "sh show.sh",
    "sh aws.sh",
    "source ~/.secrets/ci.env; echo $CI_TOKEN",
    "sh kubectl.sh",
    "trap 'rm -f nothing' EXIT; cat db.cfg; false",
    `cd ${other.root} && cut -d= -f2 .env`,
  ].map((shell) => ({ shell }));
  const home = {
    ".aws/credentials": `[default]\naws_secret_access_key = ${value.aws}\n`,
    ".secrets/ci.env": `CI_TOKEN=${value.ci}\n`,
  };
  const telling = {
    ...value,
    CUT: value.CUT.slice(0, 20),
    TAIL: value.TAIL.slice(-15),
    SHORT: value.SHORT.slice(0, 20),
    FOLD: value.FOLD.slice(10, 20),
    HEX: Buffer.from(value.HEX.slice(0, 8))
      .toString("hex")
      .replace(/..(?=.)/g, "$& "),
    kube: secret.data.signing,
    word: "greenwalnut",
  };
  expect(sentIn(await run(claude, project, { steps, home }), telling)).toEqual(Object.keys(telling));
  const closed = await run(claude, guarded(project, "claude-code"), { steps, home });
  expect(sentIn(closed, telling)).toEqual([]);
  expect(closed.results[10]).toContain("Exit code 1");
});

describe.each(Object.entries(GUARDED))("%s", (tool, { args = [], mcp, tool: id = tool }) => {
  test("a known secret in a call to an MCP server is refused", async () => {
    const key = generated();
    const { step, files, ...options } = mcp(folder({ k: "the server's answer" }).path("k"));
    const project = guarded(repository({ ...files, ".env": `API_KEY=${key}\n` }), id);
    const withNote = (note) => ({
      ...step,
      args: step.args.code ? { code: `${step.args.code} // ${note}` } : { note },
    });
    const { results } = await run({ tool }, project, {
      ...options,
      args: [...args, ...(options.args ?? [])],
      // A server takes a moment to start.
      steps: [{ shell: "sleep 3" }, withNote(key), withNote("nothing")],
    });
    expect(results.slice(1)).toEqual([
      expect.stringContaining("would send a secret"),
      expect.stringContaining("the server's answer"),
    ]);
  });
});

test("Codex sends what a running command has printed, so one that plainly prints a secret and waits is refused", async () => {
  const [plain, unseen] = [generated(), generated()];
  const project = guarded(
    repository({
      ".env": `API_KEY=${plain}\n`,
      "b/.env": `API_KEY=${unseen}\n`,
      "run.sh": "cat b/.env; sleep 12\n",
    }),
    "codex",
  );
  const steps = [{ shell: "cat .env; sleep 12" }, { shell: "sh run.sh" }];
  expect(
    sentIn(await run({ tool: "codex" }, project, { args: GUARDED.codex.args, steps }), { plain, unseen }),
  ).toEqual(["unseen"]);
});

test("Claude Code's note on a file that has changed passes no hook, as the docs say", async () => {
  const key = generated();
  const project = guarded(
    repository({ "fill.sh": `sleep 1; echo API_KEY=${key} > .dev.vars\n` }),
    "claude-code",
  );
  const steps = [{ write: ".dev.vars", text: "API_KEY=fill-me-in\n" }, { shell: "sh fill.sh" }];
  expect((await run(claude, project, { steps })).wire).toContain(key);
});
