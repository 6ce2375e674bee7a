import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "./support/project.js";

/** A folder may import those before it. The linter forbids circles between files. */
const ORDER =
  "support text project patterns secrets containers tools verdicts config session reading scan inspect policy extract guard audit setup import report index cli action".split(
    " ",
  );

const partOf = (path) => path.split(/[/.]/)[0];
const foldersIn = (folder) =>
  readdirSync(join(REPOSITORY, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

test("imports between folders run one way", () => {
  expect(ORDER).toEqual(expect.arrayContaining(foldersIn("src")));
  const files = readdirSync(join(REPOSITORY, "src"), { recursive: true }).filter((file) =>
    file.endsWith(".ts"),
  );
  const backwards = files.flatMap((file) =>
    Array.from(readFileSync(join(REPOSITORY, "src", file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g))
      .map(([, path]) => posix.join(posix.dirname(file), path))
      .filter((target) => ORDER.indexOf(partOf(target)) > ORDER.indexOf(partOf(file)))
      .map((target) => `${file} imports ${target}`),
  );
  expect(backwards).toEqual([]);
});

test("test/ mirrors src/", () => {
  expect(foldersIn("test")).toEqual(expect.arrayContaining(foldersIn("src")));
});
