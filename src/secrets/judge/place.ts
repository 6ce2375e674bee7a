/** The reading of a place: what may stand here? The pair's form says so, unless its file or its line knows better. */

import { LOCK_FILE } from "../../project/file-roles.js";
import { remembering } from "../../support/remember.js";
import { anyIn, wordsOf } from "../rules/words.js";
import { parentKey } from "../search/source.js";
import { ENVIRONMENT_NAME, isInQuery } from "../syntax/name.js";
import type { Form, Pair } from "../syntax/pair.js";
import type { Place } from "./decision.js";
import { wordsOfName } from "./name.js";
import { firstSign, type Signs } from "./signs.js";
import { countOf } from "./values/vocabulary.js";

export interface PlaceReading {
  /** None where no value is a secret. */
  readonly place: Place | undefined;
  readonly why: string;
}

const PLACE_OF_FORM: Readonly<Record<Form, Place>> = {
  entry: "literal",
  item: "literal",
  argument: "literal",
  cell: "literal",
  remark: "prose",
  neighbour: "stray",
};

/** The most telling place that a pair of this form can have. */
export const bestPlaceOf = (form: Form): Place => (form === "entry" ? "setting" : PLACE_OF_FORM[form]);

const OPENS_ARN = /\barn:\S*$/;
const OPENS_USER_OF_URL = /:\/\/\$?$/;

const NO_PLACE: Signs<Pair> = {
  "a package in a lock file": ({ source, name }) => LOCK_FILE.test(source.path) && !isInQuery(name),
  "a parameter of a route": ({ name }) => name.before.endsWith("/:"),
  "a part of an ARN": ({ name }) => OPENS_ARN.test(name.before),
  "a URL's user, which has rules of its own": ({ name }) => OPENS_USER_OF_URL.test(name.before),
  "among Sealed Secrets' ciphertext": ({ source, name }) =>
    parentKey(source.text, name.end) === "encryptedData",
};

const TRANSLATED_RESOURCE = /\.(?:po|pot|resx|strings|xlf|xliff|arb)$|\/values-[\w+-]+\//;
const NEVER_TRANSLATIONS =
  /\.(?:py|rb|go|java|cs|sh|env)$|(?:^|\/)(?:index|config|client|secrets?|crowdin)\.\w+$/;
const NAMED_FOR_A_LANGUAGE =
  /(?:^|[/_.])(?!db|ci|qa|mq)[a-z]{2}(?:[_-][A-Z]{2})?\.(?:json|ya?ml|properties|toml|ini|xml)$/;
const BETWEEN_PARTS = /[^a-z\d]/;
/** A quoted name, and a value that starts with a capital or has a space. */
const ENTRY_WITH_A_LABEL = /["'] {0,40}(?::|=>) \[? ?["'](?:[A-Z\xc3-\xef][^"'\d]+["']|[^"' ]+ )/g;
const ONLY_WORDS = /^(?!.*[A-Z]{3})[A-Za-z _'\\-]+$/;
const INSIDE_TAG = /<\w[^<>]*$/;

const isTranslation = remembering((path): boolean => {
  const names = path.split("/").slice(-3);
  const words = names.flatMap((name) => [...wordsOf(name), ...name.toLowerCase().split(BETWEEN_PARTS)]);
  return TRANSLATED_RESOURCE.test(path) || (!NEVER_TRANSLATIONS.test(path) && anyIn("translations", words));
});

const STRAY: Signs<Pair> = {
  "a translation": ({ source }) => isTranslation(source.path),
  "words in a file that is named for a language": ({ source, value }) =>
    ONLY_WORDS.test(value) && NAMED_FOR_A_LANGUAGE.test(source.path),
  "words among labels in a program's output": (pair) =>
    pair.source.path === "" &&
    ONLY_WORDS.test(pair.value) &&
    countOf(surroundingsOf(pair, 400), ENTRY_WITH_A_LABEL) >= 3,
  "the key of a list's item in a template": ({ source, name }) =>
    name.text === "key" && source.syntax === "code" && INSIDE_TAG.test(name.before),
};

const OTHER_PART_OF_LOGIN =
  /(?:^|[\s"'<.,{])(?:host(?:name)?|port|database|dbname|server|user(?:name)?)["']? ?[:=>] ?["']?[a-z0-9]/m;
const JUST_PASSWORD = /^pass(?:word|wd)$/i;

export const surroundingsOf = ({ source, name, end }: Pair, reach: number): string =>
  `${source.text.slice(Math.max(0, name.end - reach), name.start)} ${source.text.slice(end, end + reach)}`;

const isInConfig = ({ source }: Pair): boolean => source.syntax === "config";

function isForService({ name }: Pair): boolean {
  const words = wordsOfName(name.text);
  return anyIn("services", words) && (words.at(-1) as string).startsWith("p");
}

/** An entry that holds a login and nothing else, so that even a plain word is one. */
const LOGIN_SETTING: Signs<Pair> = {
  "a service's password": (pair) => (pair.isQuoted || isInConfig(pair)) && isForService(pair),
  // JSON also holds schemas and form fields.
  "a config file's password": (pair) =>
    isInConfig(pair) && JUST_PASSWORD.test(pair.name.text) && !pair.source.path.endsWith(".json"),
  "an environment variable": (pair) => isInConfig(pair) && ENVIRONMENT_NAME.test(pair.name.text),
  "beside a host or a user": (pair) =>
    isInConfig(pair) && OTHER_PART_OF_LOGIN.test(surroundingsOf(pair, 200)),
};

export function readPlace(pair: Pair): PlaceReading {
  const none = firstSign(NO_PLACE, pair);
  if (none) return { place: undefined, why: none };
  const stray = firstSign(STRAY, pair);
  if (stray) return { place: "stray", why: stray };
  const mayBeLogin = pair.form === "entry" && !NAMED_FOR_A_LANGUAGE.test(pair.source.path);
  const login = mayBeLogin ? firstSign(LOGIN_SETTING, pair) : undefined;
  return login
    ? { place: "setting", why: login }
    : { place: PLACE_OF_FORM[pair.form], why: `its form is ${pair.form}` };
}
