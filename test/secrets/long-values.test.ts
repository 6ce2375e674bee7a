import { expect, test } from "vitest";
import { make, rulesIn } from "../support/secrets.js";

test.each([
  ["a value longer than a name's reach", `run --api-token=${make("aB3<alnum:3000>")} --quiet`],
  ["a password before an endless query", `curl a?password=${make("aB3<alnum:17>")}${"&b=c".repeat(1000)}`],
  ["a password after an endless chain", `${"password=".repeat(1000)}\npassword=${make("aB3<alnum:17>")}`],
])("%s is found", (_, text) => {
  expect(rulesIn(`${text}\n`)).not.toEqual([]);
});
