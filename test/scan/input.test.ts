import { scan } from "ctxguard";
import { expect, test } from "vitest";
import { placesIn, zip } from "../support/containers.js";
import { CLI, folder, repository } from "../support/project.js";
import { make, token, tokenLine, utf16 } from "../support/secrets.js";

function piped(project, input, ...args) {
  const { stdout, stderr, status, error } = project.exec(
    process.execPath,
    [CLI, "scan", "-", ...args, "--format", "json"],
    { input },
  );
  return { ...(stdout && JSON.parse(stdout)), stderr, status, error };
}

test("standard input is scanned in place of the project, and is exposed", () => {
  const project = folder({ ".cursorignore": "*\n", other: tokenLine() });
  const result = piped(project, `a\n${tokenLine()}`);
  expect([placesIn(result), result.findings[0].verdict]).toEqual([["-:2 github-pat"], "exposed"]);
  expect(result).toMatchObject({ status: 1, scope: "stdin", summary: { files: 1 } });
  expect(piped(project, "")).toMatchObject({ status: 0, findings: [] });
});

test("with a path, it is judged as that file would be", () => {
  const project = repository({
    ".cursorignore": "app/.pgpass\n",
    ".ctxguard.yml": "skip: [fake/]\n",
    "app/a": "",
  });
  const line = `db:5432:app:app:${make("<alnum:14>")}\n`;
  expect(piped(project.at("app"), line, "--stdin-filepath", ".pgpass")).toMatchObject({
    status: 0,
    findings: [{ path: "app/.pgpass", rule: "pgpass-password", verdict: "excluded" }],
  });
  expect(piped(project, tokenLine().repeat(9999), "--stdin-filepath", "fake/a")).toMatchObject({
    error: undefined,
    findings: [],
    skipped: [{ path: "fake/a", reason: "config" }],
  });
});

test.each([
  ["an archive", () => zip({ a: tokenLine() }), "-!/a:1 github-pat"],
  ["UTF-16", () => utf16(tokenLine()), "-:1 github-pat"],
  ["megabytes", () => `${"a line\n".repeat(500_000)}${tokenLine()}`, "-:500001 github-pat"],
])("it may be %s", (_, input, place) => {
  expect(placesIn(piped(folder(), input()))).toEqual([place]);
});

test("the library takes text, bytes or pieces", async () => {
  const value = token();
  async function* pieces() {
    yield* [value.slice(0, 9), Buffer.from(value.slice(9))];
  }
  for (const stdin of [value, new TextEncoder().encode(value), pieces()])
    expect(placesIn(await scan({ cwd: folder().root, stdin }))).toEqual(["-:1 github-pat"]);
});

test("what does not go together says so", () => {
  const project = repository({ a: "" });
  expect(piped(project, "", "a").stderr).toContain("- cannot be used with other paths");
  expect(piped(project, "", "--staged").stderr).toContain("cannot be used together");
  expect(project.exec("sh", ["-c", `"${process.execPath}" "${CLI}" scan - < .`]).stderr).toContain(
    "is a folder",
  );
  expect(project.run("scan", "--stdin-filepath", "a").stderr).toContain("needs -");
});
