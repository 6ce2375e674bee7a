import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { interfaceOf } from "../../scripts/interface.js";
import { REPOSITORY } from "../support/project.js";

test("every command, flag, export, type, JSON field, id and Action input of every release is still there", async () => {
  const today = new Set(await interfaceOf(REPOSITORY));
  const releases = readdirSync(`${REPOSITORY}/test/data`).filter((name) => name.startsWith("release-"));
  expect(releases).toContain("release-0.1");
  for (const release of releases) {
    const promised = readFileSync(`${REPOSITORY}/test/data/${release}/interface.txt`, "utf8")
      .trim()
      .split("\n");
    expect(
      promised.filter((line) => !today.has(line)),
      release,
    ).toEqual([]);
  }
});
