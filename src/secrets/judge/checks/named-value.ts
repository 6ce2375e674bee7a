/** Judges a value by its name, its place and itself. The rule matches the name from its telling word on. */

import { anyIn, wordsOf } from "../../rules/words.js";
import type { Source } from "../../search/source.js";
import {
  type Named,
  nameEndingAt,
  type Statement,
  statementsOf,
  surroundingsOf,
} from "../../syntax/statement.js";
import { isReported, type Place } from "../decision.js";
import { readName, type Strength, wordsOfName } from "../name.js";
import { readPlace } from "../place.js";
import { UUID } from "../values/randomness.js";
import { isPlainlyWords, readValue, type ValueKind } from "../values/value.js";
import { type Check, withSampleMark } from "./check.js";

/** The authorization rule has these. */
const SCHEME = /^(?:Bearer|Basic|Token|Bot) /i;

const SHORTEST_VALUE = 6;

export interface Readings {
  readonly statement: Statement;
  readonly name: Strength;
  /** Not read if the name and the value are no secret in any place. */
  readonly place?: Place;
  readonly value: ValueKind;
}

/** In a sentence, the word before says which key: "API key", "GPG key". */
function fullName({ name, before }: Named): string {
  return /^keys?$/i.test(name) ? (/[A-Za-z]+ $/.exec(before)?.[0] ?? "") + name : name;
}

/** Records are keyed by ids too, so a bare `key` counts for more in a query, or among a service's settings. */
function strengthIn(statement: Statement, strength: Strength): Strength {
  if (strength !== "faint" || !/^key$/i.test(statement.name)) return strength;
  const isLifted =
    /[?&]$/.test(statement.before) || anyIn("serviceSigns", wordsOfName(surroundingsOf(statement, 120)));
  return isLifted ? "weak" : strength;
}

/** Hex that a telling name is often given, and that is only an id. */
function isId({ name, value }: Statement): boolean {
  const makesRequestRepeatable = UUID.test(value) && /client_?token$/i.test(name);
  const isGpgKey = /^[0-9A-F]{40}$/.test(value) && /keys?$/i.test(name) && !/api|secret/i.test(name);
  const isLookedUp = UUID.test(value) && name === "credentials";
  return makesRequestRepeatable || isLookedUp || isGpgKey || name === "signingkey";
}

/** `SESSION_BINDING_KEY = "oauth-session-binding"` names a place to keep something. */
function echoesName({ name, value }: Statement): boolean {
  const words = wordsOf(value);
  return wordsOf(name).filter((word) => words.includes(word)).length >= 2;
}

function kindOfValue(statement: Statement, strength: Strength): ValueKind {
  if (statement.value.length < SHORTEST_VALUE) return "filler";
  if (strength !== "sure" && isPlainlyWords(statement.value)) return "words";
  const kind = SCHEME.test(statement.value) ? "text" : readValue(statement.value);
  if (kind === "phrase" && echoesName(statement)) return "code";
  return kind === "hex" && isId(statement) ? "public" : kind;
}

function read(statement: Statement, strength: Strength): Readings {
  const value = kindOfValue(statement, strength);
  const name = value === "hex" ? strengthIn(statement, strength) : strength;
  return {
    statement,
    name,
    value,
    place: isReported(name, "setting", value) ? readPlace(statement) : undefined,
  };
}

/** The readings of each value given to the name that ends here. None if the name tells of no secret. */
export function readingsAt(source: Source, nameEnd: number): Readings[] {
  const named = nameEndingAt(source, nameEnd);
  const strength = readName(fullName(named));
  return strength === "no" ? [] : statementsOf(named).map((statement) => read(statement, strength));
}

export const namedValue: Check = (source, tail) =>
  readingsAt(source, tail.end).flatMap(({ statement, name, place, value }) => {
    if (place === undefined || !isReported(name, place, value)) return [];
    const { start, end } = statement;
    return withSampleMark(source, { start, end, key: statement.name.replace(/^.*\/|^[-.]+/, "") });
  });
