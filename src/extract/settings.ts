/** A secret in a settings file. Its value is what the file's own parser no longer gives once it is replaced. */
import { parseAllDocuments } from "yaml";
import { asBytes } from "../project/paths.js";
import { asText } from "../secrets/rules/words.js";
import { stringsIn } from "../support/data.js";
import { JSONC, parseJson, valueAt } from "../text/json.js";
import { parseToml } from "../text/toml.js";
import { refusalFor } from "./code.js";
import { variablesIn } from "./env-file.js";
import { fits } from "./languages.js";
import { asWritten, type Occurrence, type Slot, spliced, UNSURE_OF_VALUE } from "./slot.js";

function yamlValues(text: string): unknown {
  const documents = parseAllDocuments(text, { schema: "failsafe", logLevel: "silent" });
  return documents.some(({ errors }) => errors.length > 0) ? undefined : documents.map((each) => each.toJS());
}

const PROPERTY = /^[ \t]*[^\s#!=:][^\s=:]*[ \t]*[=:]?[ \t]*((?:.*\\\r?\n)*.*)/gm;
const PROPERTY_ESCAPE = /\\(?:\r?\n[ \t]*|u([0-9a-f]{4})|(.))/gi;

const propertyValues = (text: string): string[] =>
  Array.from(text.matchAll(PROPERTY), ([, value = ""]) =>
    value.replace(PROPERTY_ESCAPE, (_, code?: string, character = "") =>
      code
        ? String.fromCharCode(Number.parseInt(code, 16))
        : /[nrtf]/.test(character)
          ? JSON.parse(`"\\${character}"`)
          : character,
    ),
  );

/** Each gives nothing for a broken file. */
const PARSERS = {
  yaml: yamlValues,
  properties: propertyValues,
  env: variablesIn,
  json(text: string): unknown {
    const { root, fault } = parseJson(text, JSONC);
    return fault ? undefined : valueAt(root, []);
  },
  toml(text: string): unknown {
    const document = parseToml(text);
    return "values" in document ? document.values : undefined;
  },
};

/** Like any reference, it has marks that YAML does not take bare inside brackets. */
const MARKER = "${CTXGUARD_MARKER}";

export function inSettings(occurrence: Occurrence, format: keyof typeof PARSERS): Slot {
  const { text, language } = occurrence;
  const stringsOf = (bytes: string): string[] | undefined => {
    try {
      const values = PARSERS[format](asText(bytes));
      return values === undefined ? undefined : stringsIn(values).map(asBytes);
    } catch {
      return undefined;
    }
  };
  const original = stringsOf(text);
  if (original === undefined) return asWritten(occurrence, `the file is not valid ${format.toUpperCase()}`);
  const accepts = (edited: string): boolean => stringsOf(edited) !== undefined;
  for (const quote of ["", '"']) {
    const marked = stringsOf(spliced(text, occurrence, quote + MARKER + quote));
    const index = marked?.length === original.length ? marked.findIndex((each) => each.includes(MARKER)) : -1;
    const [whole, [before = "", after = ""] = []] = [original[index], marked?.[index]?.split(MARKER)];
    if (!whole?.startsWith(before) || !whole.endsWith(after)) continue;
    const { by, doubled } = language.expands ?? {};
    const written = whole.slice(before.length, whole.length - after.length);
    const pieces = doubled === undefined ? [written] : written.split(doubled + doubled);
    return {
      ...asWritten(occurrence),
      value: pieces.join(doubled),
      isPart: !/^(?:\w+=)?$/.test(before) || after.trim() !== "",
      doubt:
        refusalFor(occurrence) ?? (pieces.some((piece) => fits(by, piece)) ? UNSURE_OF_VALUE : undefined),
      withReference: (reference) => spliced(text, occurrence, quote + reference + quote),
      accepts,
    };
  }
  return {
    ...asWritten(occurrence, "it is in a comment, a key or a part of a bare item in brackets"),
    accepts,
  };
}
