/** Reads an env file as dotenv does, and writes a value so that as many programs as can read it alike. */
import { loadPackage } from "../support/lazy.js";
import { appendLines } from "../text/lines.js";

export const variablesIn = (text: string): Readonly<Record<string, string>> =>
  loadPackage<typeof import("dotenv")>("dotenv").parse(text);

const READERS = ["dotenv", "Node", "Compose", "a shell"] as const;
type Reader = (typeof READERS)[number];

const ALL = /^/;
const MISREAD_BARE = /^["'`\s]|\s$|[\r\n]/;
const or = ({ source }: RegExp, more: RegExp): RegExp => new RegExp(`${source}|${more.source}`);

/** For each way to quote, the values that each reader would not get back. The plainest comes first. */
const QUOTINGS: readonly (readonly [quote: string, misreads: Readonly<Record<Reader, RegExp>>])[] = [
  [
    "",
    {
      dotenv: or(MISREAD_BARE, /#/),
      Node: or(MISREAD_BARE, /#/),
      Compose: or(MISREAD_BARE, /\$|\s/),
      "a shell": /[^\w./:@+=,%-]/,
    },
  ],
  ["'", { dotenv: /['\r]|\\$/, Node: /['\r]/, Compose: /['\r]|\\$/, "a shell": /'/ }],
  ['"', { dotenv: /["\r]|\\[nr]|\\$/, Node: /["\r]|\\n/, Compose: /["\r\\$]/, "a shell": /["\\$`]/ }],
  ["`", { dotenv: /[`\r]|\\$/, Node: /[`\r]/, Compose: ALL, "a shell": ALL }],
];

export interface Quoted {
  readonly text: string;
  readonly misreadBy: readonly Reader[];
}

/** The best first. Only those that dotenv reads right, or the value could not be found there again. */
export const quotingsOf = (value: string): Quoted[] =>
  QUOTINGS.map(([quote, misreads]) => ({
    text: quote + value + quote,
    misreadBy: READERS.filter((reader) => misreads[reader].test(value)),
  }))
    .filter(({ misreadBy }) => !misreadBy.includes("dotenv"))
    .sort((a, b) => a.misreadBy.length - b.misreadBy.length);

/** Fills in the name's empty line, or adds one. Nothing if the file would then not read as it should. */
export function withVariable(text: string, name: string, value: string, written: string): string | undefined {
  const empty = new RegExp(
    `^(\ufeff?[ \\t]*(?:export )?${name})[ \\t]*=[ \\t]*?(?:""|'')?(?=[ \\t]+#|[ \\t]*$)`,
    "m",
  );
  const expected = JSON.stringify({ ...variablesIn(text), [name]: value });
  return [
    text.replace(empty, (_, lead) => `${lead}=${written}`),
    appendLines(text, [`${name}=${written}`]),
  ].find((edited) => JSON.stringify(variablesIn(edited)) === expected);
}
