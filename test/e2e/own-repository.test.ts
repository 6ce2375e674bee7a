import { expect, test } from "vitest";
import { CLI, Folder, freshCopy, REPOSITORY } from "../support/project.js";

test("ctxguard passes on its own repository, with nothing suppressed", () => {
  const env = {
    ...process.env,
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "safe.directory",
    GIT_CONFIG_VALUE_0: "*",
  };
  const { stdout } = new Folder(REPOSITORY).exec(process.execPath, [CLI, "scan", "--format", "json"], {
    env,
  });
  expect(JSON.parse(stdout)).toMatchObject({ findings: [], summary: { suppressed: 0 } });
});

test("no doc, hook or message has a command that would fetch a package of our name", () => {
  const fetching =
    '(npx|bunx|dlx|(^|[^p])npm exec|npm (i|install|add)|(pnpm|yarn|bun) add)( +-(-yes|y|g|D|-global|-save-dev))* +ctxguard([ @`"]|$)';
  const { stdout, status } = freshCopy().exec("git", ["grep", "-nE", fetching, "--", ":!test"]);
  expect([stdout, status]).toEqual(["", 1]);
});
