import { expect, test } from "vitest";
import { folder } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

test("output is the same with one thread or many", () => {
  const project = folder(
    Object.fromEntries(
      Array.from({ length: 3000 }, (_, index) => [
        `d${index % 9}/f${index}`,
        index % 7 ? "text\n".repeat(2000) : tokenLine(),
      ]),
    ),
  );
  const [one, ...many] = [["--threads", "1"], ["--threads", "4"], []].map((args) =>
    project.run("scan", "--format", "json", ...args),
  );
  expect(JSON.parse(one.stdout).findings).toHaveLength(429);
  for (const { stdout, stderr } of many) expect([stdout, stderr]).toEqual([one.stdout, ""]);
});
