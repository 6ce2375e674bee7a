import { expect, test } from "vitest";
import { folder } from "../support/project.js";

test("files lists what would be sent, for pipes and for people", () => {
  const project = folder({ ".cursorignore": "private/\n", "private/a": "", "src/a\nb": "", "src/c": "" });
  expect(project.run("files").stdout).toBe(".cursorignore\nsrc/a\\nb\nsrc/c\n");
  expect(project.run("files", "src", "-z").stdout).toBe("src/a\nb\0src/c\0");
  expect(project.run("files", "--summary").stdout).toMatch(
    /src\/ +2 {2}Cursor\n\n3 files would be sent, 0 conditional, 1 excluded/,
  );
});
