/** The one decision of the generic detector: which name, in which place, makes which value a secret. */

import type { Strength } from "./name.js";
import type { Candidate, ValueKind } from "./values/value.js";

/**
 * What may stand in a place, from the most telling to the least. `setting`: a login's own setting.
 * `literal`: any other config value, or a string in code. `prose`: a sentence or a comment.
 * `stray`: a neighbour in a list, an unknown call's argument, a translation.
 */
export const PLACES = ["setting", "literal", "prose", "stray"] as const;
export type Place = (typeof PLACES)[number];

/** The least telling place in which a name and a value are still reported. With no cell, they never are. */
const TABLE: Readonly<Record<Strength, Partial<Record<ValueKind, Place>>>> = {
  sure: {
    generated: "stray",
    hex: "stray",
    chosen: "prose",
    phrase: "literal",
    stock: "literal",
    words: "setting",
  },
  likely: { generated: "stray", hex: "stray", chosen: "literal", phrase: "literal" },
  weak: { generated: "prose", hex: "literal", chosen: "setting", phrase: "setting" },
  faint: { generated: "literal" },
  no: {},
} satisfies Record<Strength, Partial<Record<Candidate, Place>>>;

/** Whether a reported value may well be something else: its name is vague, or only its name speaks for it. */
export const isThin = (name: Strength, place: Place, value: ValueKind): boolean =>
  name === "weak" ||
  name === "faint" ||
  value === "words" ||
  value === "stock" ||
  (value === "chosen" && place === "prose");

export function isReported(name: Strength, place: Place, value: ValueKind): boolean {
  const limit = TABLE[name][value];
  return limit !== undefined && PLACES.indexOf(place) <= PLACES.indexOf(limit);
}
