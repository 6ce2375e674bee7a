import fc from "fast-check";
import { expect, test } from "vitest";
import { editedStretches } from "../../src/text/edits.js";
import { runs } from "../support/effort.js";

const LINES = Array.from(
  { length: 3000 },
  (_, index) => `line ${index % 1200} of a text that repeats itself\n`,
);
const MARGIN = 200;

test("every place that is new, with its margin, lies in one stretch", () => {
  const edit = fc.tuple(fc.noBias(fc.nat(LINES.length)), fc.nat(40), fc.nat(3));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
      const lines = [...LINES];
      for (const [at, removed, added] of edits) lines.splice(at, removed, ...Array(added).fill("new\n"));
      const [text, other] = [lines, LINES].map((each) => Buffer.from(each.join("")));
      const stretches = editedStretches(text, other, MARGIN);
      for (let at = 0; at < text.length; at += MARGIN / 2) {
        const end = Math.min(text.length, at + MARGIN);
        const isInStretch = stretches.some((stretch) => stretch[0] <= at && end <= stretch[1]);
        expect(isInStretch || other.includes(text.subarray(at, end))).toBe(true);
      }
    }),
    { numRuns: runs(6) },
  );
});

test("two small edits far apart give two small stretches", () => {
  const lines = Array.from({ length: 9000 }, (_, index) => `line number ${index}\n`);
  const edited = lines.with(100, "a\n").with(8000, "b\n");
  const stretches = editedStretches(Buffer.from(edited.join("")), Buffer.from(lines.join("")), MARGIN);
  expect(stretches.map(([start, end]) => end - start < 1500)).toEqual([true, true]);
});
