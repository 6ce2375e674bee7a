import { expect, test } from "vitest";
import { configFor } from "../../../src/setup/first-config.js";
import { repository } from "../../support/project.js";
import { make } from "../../support/secrets.js";
import { flowing } from "../../support/terminal.js";

const generated = () => `DB_PASSWORD=${make("aB3<alnum:17>")}\n`;
const initialised = (files = {}) => repository().commit({ ".ctxguard.yml": configFor(["cursor"]), ...files });

function staged(project, files, ...flags) {
  project.write(files).git("add", "-A");
  return project.json("scan", "--staged", ...flags);
}

test.each([
  ["docs/deploy.md", "in a manual"],
  ["README.md", "in a manual"],
  [".env.example", "in a sample or a template"],
  ["examples/run.sh", "in a sample or a template"],
])("a generated value that a commit adds to %s stops it, and is low once it is old", (path, added) => {
  const project = initialised();
  const line = generated();
  expect(staged(project, { [path]: line })).toMatchObject({
    failed: true,
    findings: [{ path, severity: "high", added }],
  });
  const report = flowing(project.run("scan", "--staged").stdout);
  expect(report).toContain(`[new ${added}]`);
  expect(report).toContain("put a placeholder");
  expect(project.commit().json("scan", "--since", "HEAD~1").failed).toBe(true);

  expect(staged(project, { [path]: `# Set up\n${line}` })).toMatchObject({
    failed: false,
    findings: [],
    warnings: [],
  });
  expect(project.json("scan", "--min-severity", "low").findings).toMatchObject([
    { severity: "low", whyLow: added },
  ]);
  expect(flowing(project.run("scan", "--min-severity", "low").stdout)).toContain(`[${added}]`);
});

test("in a test it is mentioned, once", () => {
  const project = initialised();
  const line = generated();
  expect(staged(project, { "test/a.env": line })).toMatchObject({
    failed: false,
    warnings: [{ code: "new-in-test", file: "test/a.env", line: 1 }],
  });
  expect(staged(project.commit(), { "test/a.env": `A=1\n${line}` }).warnings).toEqual([]);
});

test.each([
  ["a chosen password", () => `DB_PASSWORD=${make("<human>")}\n`],
  ["a vague name", () => `weatherKey: ${make("<alnum:32>")}\n`],
  ["a name that says it is made up", () => `FAKE_${generated()}`],
  ["an allow comment", () => `${generated().trim()} # ctxguard:allow\n`],
])("%s in a manual passes", (_, text) => {
  expect(staged(initialised(), { "docs/a.md": text() }).failed).toBe(false);
});

test("a page that is moved passes", () => {
  const project = initialised({ "docs/a.md": generated() });
  project.git("mv", "docs/a.md", "docs/b.md");
  expect(staged(project, {}).failed).toBe(false);
});

test("a config without the key passes it, and a change that takes the key away is named", () => {
  const files = { ".ctxguard.yml": "changes: { newOnly: true, failOn: any }\n", "docs/a.md": generated() };
  const { failed, warnings } = staged(initialised(), files);
  expect([failed, warnings.map(({ message }) => message)]).toEqual([
    false,
    [expect.stringContaining("checkSamples off")],
  ]);
});

test("a value that a line repeats is one finding", () => {
  const value = make("aB3<alnum:29>");
  const project = repository({
    "a.js": `a({ token: "${value}" }); b({ token: "${value}" });\nc({ token: "${value}" });\n`,
  });
  expect(project.json("scan").findings.map(({ line }) => line)).toEqual([1, 2]);
});
