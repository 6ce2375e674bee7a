import { expect, test } from "vitest";
import { readDiskFile } from "../../src/project/working-tree.js";
import { folder } from "../support/project.js";

test("a file that says it is empty is read to its end, and no further than the limit", () => {
  expect(readDiskFile(folder({ empty: "" }).path("empty"), 10).length).toBe(0);
  expect(readDiskFile("/proc/self/status", 1024 ** 2).toString()).toContain(`Pid:\t${process.pid}`);
  expect(() => readDiskFile("/proc/self/pagemap", 1024 ** 2)).toThrow(/larger than/);
});
