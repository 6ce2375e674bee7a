/** Works out how one secret is replaced, by what is known of its kind of file. */
import { lineEndOf } from "../text/lines.js";
import { inCode } from "./code.js";
import type { Language } from "./languages.js";
import { inSettings } from "./settings.js";
import { inShell } from "./shell.js";
import { asWritten, type Occurrence, type Slot, spliced } from "./slot.js";

export type Outcome = { readonly text: string } | { readonly why: string };

export interface Replacement extends Pick<Slot, "value" | "isPart"> {
  /** The variable that the file reads in this place already, with the secret as its default. */
  readonly variable?: string;
  by(name: string): Outcome;
}

const REWRITE_REACH = 2000;
const MARK = "\0";

function slotOf(occurrence: Occurrence): Slot {
  const { reader } = occurrence.language;
  if (reader === "text") return asWritten(occurrence);
  if (reader === "code") return inCode(occurrence);
  return reader === "shell" ? inShell(occurrence) : inSettings(occurrence, reader);
}

interface Rewrite {
  readonly variable: string | undefined;
  apply(name: string): string;
}

function rewritesAt({ text, start, end, language: { rewrites = [], read = "" } }: Occurrence): Rewrite[] {
  const from = text.lastIndexOf("\n", start - REWRITE_REACH) + 1;
  const window = { start: from > start ? 0 : from, end: end + REWRITE_REACH };
  const marked = text.slice(window.start, start) + MARK + text.slice(end, window.end);
  return rewrites.flatMap((rewrite) => {
    const pattern = new RegExp(rewrite.from.replaceAll("§", MARK), "m");
    const match = pattern.exec(marked);
    const apply = (name: string): string => {
      const to = rewrite.to.replace("READ", () => read).replaceAll("NAME", name);
      return spliced(text, window, marked.replace(pattern, to.replaceAll("\n", lineEndOf(text))));
    };
    return match ? { variable: match.groups?.name, apply } : [];
  });
}

/** `own` is the user's own text to put there. */
export function replacementFor(occurrence: Occurrence, own?: string): Replacement {
  const { read, why = "" } = occurrence.language;
  const { value, isPart, doubt, accepts = () => true, ...slot } = slotOf(occurrence);
  const rewrites = rewritesAt(occurrence);
  const checked = (text: string | undefined, fault: string): Outcome =>
    text !== undefined && accepts(text) ? { text } : { why: fault };
  return {
    value,
    isPart,
    variable: rewrites[0]?.variable,
    by(name) {
      if (own !== undefined)
        return checked(slot.withText(own), "with that text, the file could no longer be read");
      if (doubt !== undefined) return { why: read === undefined ? why : doubt };
      const rewrite = rewrites.find(({ variable = name }) => variable === name);
      const text = rewrite?.apply(name) ?? (read && slot.withReference(read.replaceAll("NAME", name)));
      return checked(text, why || "with a reference there, the file could no longer be read");
    },
  };
}

/** Only an import above the first reference counts. */
export function withImport(text: string, { imports, read = "" }: Language): string {
  const first = text.indexOf(read.replace(/\W*NAME.*/, ""));
  if (imports === undefined || first < 0 || new RegExp(imports.has, "m").test(text.slice(0, first)))
    return text;
  for (const { after, line } of imports.places) {
    const match = new RegExp(after, "m").exec(text);
    const at = (match?.index ?? 0) + (match?.[0].length ?? 0);
    if (match) return spliced(text, { start: at, end: at }, `${line}\n`.replaceAll("\n", lineEndOf(text)));
  }
  return text;
}
