import { expect, test } from "vitest";
import { CLI, Folder, REPOSITORY } from "../support/project.js";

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
