import { expect, test } from "vitest";
import { picture } from "../../scripts/picture.js";
import { Folder, folder, REPOSITORY } from "../support/project.js";

test("the demo shows all three verdicts", () => {
  const { stdout, status } = folder().exec(
    `${REPOSITORY}/node_modules/.bin/tsx`,
    [`${REPOSITORY}/scripts/demo.ts`],
    { env: { ...process.env, TMPDIR: folder().root } },
  );
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining("1 secret exposed, 1 conditional, 1 excluded"),
  ]);
});

test("the README's picture is today's report; `npm run picture` draws it again", () => {
  expect(new Folder(REPOSITORY).read("docs/report.svg")).toBe(picture());
});
