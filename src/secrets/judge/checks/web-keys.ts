/** Finds the secret parts of a JSON Web Key, in JSON, YAML or a language's own literal. The rule matches `kty`. */
import { recordAround } from "../../syntax/records.js";
import { type Check, isKey, textOf, withSampleMark } from "./check.js";

/** Any one of an RSA key's primes or exponents gives away the rest. */
const PRIVATE_PARTS = ["d", "p", "q", "dp", "dq", "qi"];
const BASE64_URL = /^[\w-]{22,}={0,2}$/;

const partsOf =
  (names: readonly string[]): Check =>
  (source, { start }) => {
    const record = recordAround(source, start);
    return names
      .flatMap((name) => record.get(name) ?? [])
      .filter((part) => BASE64_URL.test(textOf(source, part)) && isKey(textOf(source, part)))
      .map(({ start, end }, index) => withSampleMark(source, { start, end, isExtra: index > 0 }));
  };

export const privateWebKey: Check = partsOf(PRIVATE_PARTS);
export const symmetricWebKey: Check = partsOf(["k"]);
