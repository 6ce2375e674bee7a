/** Finds a credential passed by position, as in `login(user, "…")`. The rule matches up to the bracket. */
import { argumentsUpTo } from "../../syntax/expression.js";
import { familyNamed } from "../../syntax/families.js";
import { Tokens } from "../../syntax/tokenizer.js";
import { firstSign, patternSigns } from "../signs.js";
import { UUID } from "../values/randomness.js";
import { readValue } from "../values/value.js";
import { type Check, textOf } from "./check.js";

const MAX_ARGUMENTS = 5;
const SHORTEST_FIRST = 20;
const DIGIT_OR_SYMBOL = /[\d!#%^*]/;

const OTHER_ARGUMENTS = patternSigns({
  "a host": /^[\w.-]+\.[a-z]{2,}(?::\d+)?$/,
  "a data source's name": /^\w+:\w+[=:]|^(?:[\w ]+=[^;=]*;)+/,
  "a database or a user with a counter": /^[a-z_-]+\d$/,
  "a message": /\s/,
});

/** A first argument is more often a user or an id, so it must be a long key. */
function isCredential(value: string, position: number): boolean {
  if (firstSign(OTHER_ARGUMENTS, value)) return false;
  const kind = readValue(value);
  if (kind === "generated" || kind === "hex")
    return position > 0 || (value.length >= SHORTEST_FIRST && !UUID.test(value));
  return position > 0 && (kind === "chosen" || kind === "stock") && DIGIT_OR_SYMBOL.test(value);
}

export const callArguments: Check = (source, { end }) => {
  // The call may be quoted in any file, so all the usual quotes count.
  const tokens = new Tokens(source.text, end, familyNamed("script"));
  const candidates = argumentsUpTo(")", tokens)
    .slice(0, MAX_ARGUMENTS)
    .flatMap(({ name, literals }, position) =>
      literals.filter(
        (literal) =>
          name === undefined &&
          (literal.form === "entry" || (literal.form === "neighbour" && position === 0)) &&
          isCredential(textOf(source, literal), position),
      ),
    );
  // The secret follows the id, so the last candidate wins.
  return candidates.at(-1);
};
