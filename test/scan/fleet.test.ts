import { CtxguardError, formatReport, PartialScanError, scan } from "ctxguard";
import { expect, test } from "vitest";
import { folder, pathsOf, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

function fleet(repositories) {
  const parent = folder();
  for (const [name, files] of Object.entries(repositories))
    parent.git(
      "clone",
      "-q",
      ...(name.endsWith(".git") ? ["--mirror"] : []),
      repository().commit(files).root,
      name,
    );
  return parent;
}

test.each([[[]], [["--history"]]])(
  "what cannot be read is named, the rest is scanned, and a table ends it: %j",
  (flags) => {
    const parent = fleet({
      clean: { a: "" },
      "one.git": { a: tokenLine() },
      two: { a: tokenLine() + tokenLine() },
      config: { ".ctxguard.yml": "failOn: [" },
      "torn.git": { a: "" },
    }).write({ "torn.git/packed-refs": "torn" });
    const names = ["clean", "config", "gone", "lost", "one.git", "torn.git", "two"];
    const { status, stdout, stderr } = parent.run("scan", ...names, ...flags);
    expect(status).toBe(2);
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .slice(-7)
        .map((row) => row.split(/ +/).slice(0, 3).join(" ")),
    ).toEqual([
      "✖ config Not",
      "✖ torn.git Not",
      "✖ gone Not",
      "✖ lost Not",
      "✖ two 2",
      "✖ one.git 1",
      "✔ clean No",
    ]);
    expect(stderr).toMatch(/in config: \.ctxguard\.yml:1.*in torn\.git: git failed/);
  },
);

test("the library rejects, with what it found in the rest", async () => {
  const parent = fleet({ a: { a: tokenLine() }, b: { ".ctxguard.yml": "failOn: [" } }).write({
    "plain/a": tokenLine(),
  });
  const error = await scan({ cwd: parent.root, paths: ["a", "b", "gone", "plain"] }).catch(
    (failure) => failure,
  );
  expect([error instanceof PartialScanError, error instanceof CtxguardError]).toEqual([true, true]);
  expect(error.result).toMatchObject({
    unreadProjects: [{ root: "b" }, { root: "gone" }],
    summary: { incomplete: true },
  });
  expect(pathsOf(error.result.findings)).toEqual(["a/a", "plain/a"]);
  for (const format of ["text", "markdown", "sarif", "gitlab"])
    expect(formatReport(error.result, format)).toContain("gone");
  await expect(scan({ cwd: parent.root, paths: ["b", "gone"] })).rejects.toThrow(/in gone: .*in b: /);
});

test("on a terminal, many clean ones share a row", async () => {
  const names = [..."abcdefgh"];
  const parent = fleet(
    Object.fromEntries(names.map((name) => [name, { a: name === "h" ? tokenLine() : "" }])),
  );
  const result = await scan({ cwd: parent.root, paths: names });
  expect(formatReport(result, "text", { maxLines: 48 })).toMatch(/\n✖ h .*\n✔ 7 with nothing to report\n$/);
  expect(formatReport(result)).toMatch(/\n✔ g .*\n$/);
});
