/** A quick slice of the accuracy benchmark's cross. */

import fc from "fast-check";
import { expect, test } from "vitest";
import { NAMES, secretSamples, standInSamples } from "../../bench/cross/cross.js";
import { FILE_KINDS } from "../../bench/cross/file-kinds.js";
import { seeded } from "../../scripts/shapes.js";
import { runs } from "../support/effort.js";
import { make, rulesIn, secretsIn } from "../support/secrets.js";

const unmarked = (text) => text.replace(/[«»]/g, "");
const isReported = ({ text, path }) => rulesIn(unmarked(text), path).length > 0;

test("real settings' names are found in every kind of file", () => {
  const samples = secretSamples({
    generated: () => make("<strong:20>"),
    chosen: () => make("<human>"),
    phrase: () => make("<words:5>"),
  });
  expect(samples.filter(isReported).length / samples.length).toBeGreaterThan(0.995);
});

test("references and placeholders in the same places are quiet", () => {
  const samples = standInSamples(seeded(1)).filter((_, index) => index % 23 === 0);
  expect(samples.filter(isReported).map(({ label }) => label)).toEqual([]);
});

test("a finding's key is its setting's name", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...NAMES),
      fc.constantFrom(...Object.values(FILE_KINDS)),
      fc.constantFrom("<hex:64>", "ghp_<alnum:36>"),
      (name, write, shape) => {
        const { path, text } = write(name, make(shape));
        const letters = (key) =>
          key
            ?.replace(/^app\./, "")
            .replace(/[\W_]/g, "")
            .toLowerCase();
        expect(secretsIn(unmarked(text), path).map(({ key }) => letters(key))).toEqual([letters(name)]);
      },
    ),
    { numRuns: runs(600) },
  );
});
