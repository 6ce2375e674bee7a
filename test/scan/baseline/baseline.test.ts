import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { expand, seeded } from "../../../scripts/shapes.js";
import { folder, repository } from "../../support/project.js";
import { make, tokenLine } from "../../support/secrets.js";

const FILE = ".ctxguard-baseline.json";
const passwordLine = () => make("DB_PASSWORD=Maple<digit:3>!\n");

test("an entry is tied to rule, path and value, not the line, and is the same in another clone", () => {
  const line = tokenLine();
  const project = repository().commit({ "a.env": line + passwordLine() });
  expect(project.run("baseline").status).toBe(0);
  project.commit({ "a.env": `\n\n${project.read("a.env")}` });
  expect(project.json("scan")).toMatchObject({
    status: 0,
    warnings: [],
    summary: { suppressed: 2, baselined: 2 },
  });
  expect(project.json("scan", "--no-baseline").status).toBe(1);

  const clone = folder();
  clone.git("clone", project.root, ".");
  clone.git("rm", FILE);
  clone.run("baseline");
  expect(clone.read(FILE)).toBe(project.read(FILE));

  expect(project.write({ "a.env": tokenLine() + line, b: line }).json("scan").findings).toMatchObject([
    { path: "a.env", line: 1 },
    { path: "b" },
  ]);
});

test("it counts in a staged scan", () => {
  const project = repository().stage({ a: tokenLine() });
  project.run("baseline");
  expect(project.run("scan", "--staged").status).toBe(0);
});

test("stale entries are reported and kept until they are pruned, which accepts nothing new", () => {
  const project = folder({ a: tokenLine(), b: tokenLine() });
  project.run("baseline");
  project.write({ a: "", c: tokenLine() });
  expect(project.json("scan").warnings).toMatchObject([
    { code: "stale-baseline", message: expect.stringContaining("in a is stale") },
  ]);
  expect(project.json("scan", "b").warnings).toEqual([]);
  expect(project.json("baseline", "--prune")).toMatchObject({ removed: 1, added: 0, entries: 1 });
  expect(project.json("scan")).toMatchObject({ warnings: [], findings: [{ path: "c" }] });
});

test.each([
  ["a git-ignored file", () => repository().commit({ ".gitignore": ".env" })],
  ["an unstaged edit", () => repository().commit({ ".env": "" })],
  ["a folder outside git", () => folder()],
])("nothing that can be committed or logged depends on a password in %s", (_, create) => {
  const [first, second] = [passwordLine(), make("DB_PASSWORD=Birch<digit:3>?\n")].map((line) => {
    const project = create().write({
      ".env": `${line}Authorization: Basic ${Buffer.from(line).toString("base64")}\n`,
    });
    const { fingerprint } = project.json("scan").findings[0];
    expect(project.json("baseline")).toMatchObject({ entries: 0 });
    expect(project.json("scan").status).toBe(0);
    expect(project.write({ ".env": make("DB_PASSWORD=Cedar<digit:3>!") }).json("scan").status).toBe(1);
    project.git("init");
    project.git("add", "-A");
    project.git("rm", "--cached", "--ignore-unmatch", ".env");
    return [fingerprint, project.git("write-tree")];
  });
  expect(first).toEqual(second);
});

test("a baseline of format 1 still opens", () => {
  const stored = readFileSync(new URL("../../data/baseline-format-1.json", import.meta.url));
  const project = folder({
    [FILE]: stored,
    "config/app.env": ["ghp", "abcdefghijklmnopqrstuvwxyz0123456789"].join("_"),
  });
  expect(project.json("scan")).toMatchObject({ status: 0, warnings: [], summary: { baselined: 1 } });
  project.run("baseline");
  expect(project.read(FILE)).toBe(stored.toString());
});

test("a broken baseline is not overwritten", () => {
  const text = '{\n<<<<<<< ours\n"version": 1';
  const project = folder({ [FILE]: text });
  expect(project.run("baseline")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${FILE}:2: it has a merge conflict`),
  });
  expect(project.read(FILE)).toBe(text);
});

const storedBy = (release, name) =>
  readFileSync(new URL(`../../data/release-${release}/${name}`, import.meta.url), "utf8");

function projectAcceptedBy(release) {
  const random = seeded(1);
  const files = Object.entries(parse(storedBy(release, "files.yml"))).map(([path, shape]) => [
    path,
    expand(shape, random),
  ]);
  return repository()
    .commit({ [FILE]: storedBy(release, "baseline.json") })
    .stage(Object.fromEntries(files));
}

test("a baseline that release 0.2.0 wrote hides the values that are now taken whole", () => {
  const { entries } = JSON.parse(storedBy("0.2", "baseline.json"));
  expect(projectAcceptedBy("0.2").json("scan")).toMatchObject({
    findings: [],
    warnings: [],
    summary: { baselined: entries.length },
  });
});

describe("a baseline that release 0.1.0 wrote", () => {
  const stored = (name) => storedBy("0.1", name);
  const { entries } = JSON.parse(stored("baseline.json"));
  const acceptedProject = () => projectAcceptedBy("0.1");

  test("hides what it accepted under other rules and spans, and none of it is stale", () => {
    const project = acceptedProject();
    const { findings } = project.json("scan", "--no-baseline");
    expect(findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(["datadog-token", "session-cookie"]),
    );
    for (const args of [[], ["--staged"], ["--threads", "2"]])
      expect(project.json("scan", ...args)).toMatchObject({
        findings: [],
        warnings: [],
        summary: { baselined: entries.length },
      });
    for (const args of [[], ["--prune"]]) project.run("baseline", ...args);
    expect(project.read(FILE)).toBe(stored("baseline.json"));
  });

  test.each(["7", "!", "-prod", ",new", "#2"])("does not hide a password that has gained %j", (ending) => {
    const project = acceptedProject();
    project.write({ "unchanged.yml": project.read("unchanged.yml").replace("\n", `${ending}\n`) });
    expect(project.json("scan").findings).toMatchObject([{ path: "unchanged.yml", line: 1 }]);
  });

  test("names rule ids that are all still valid", () => {
    const ids = stored("interface.txt").match(/(?<=^rule ).*/gm);
    expect(folder({ ".ctxguard.yml": `disableRules: [${ids}]` }).run("scan").status).toBe(0);
  });
});
