import { expect, test } from "vitest";
import { appendLines } from "../../src/text/lines.js";

test("added lines follow the file's own line ends", () => {
  expect([appendLines("a\r\nb", ["c"]), appendLines("", ["c"])]).toEqual(["a\r\nb\r\nc\r\n", "c\n"]);
});
