/** What the text reports share: colours, wrapping and small turns of phrase. */
import { assetPath } from "../support/assets.js";
import { loadPackage } from "../support/lazy.js";
import type { Verdict } from "../tools/verdict.js";

export interface TextOptions {
  readonly color?: boolean;
  /** Default: 80. */
  readonly columns?: number;
}

type Inks = Readonly<Record<"bold" | "dim" | "red" | "yellow" | "green", (text: string) => string>>;

const NO_COLOUR: Inks = { bold: String, dim: String, red: String, yellow: String, green: String };

export class Style {
  readonly ink: Inks;
  readonly columns: number;

  constructor({ color = false, columns = 80 }: TextOptions) {
    this.ink = color
      ? loadPackage<typeof import("./colours.js")>(assetPath("colours.cjs")).colours
      : NO_COLOUR;
    this.columns = columns;
  }

  paint(verdict: Verdict, text: string): string {
    return this.ink[({ exposed: "red", conditional: "yellow", excluded: "green" } as const)[verdict]](text);
  }

  mark(verdict: Verdict): string {
    return this.paint(verdict, { exposed: "✖", conditional: "▲", excluded: "✔" }[verdict]);
  }

  /** Wraps uncoloured text after a lead, with later lines hanging under its start. A long word is never cut. */
  wrap(text: string, lead = "", paintLead: (lead: string) => string = (same) => same): string {
    const lines = [""];
    // A command in backticks stays in one piece, so that it can be copied.
    for (const word of text.match(/(?:`[^`]{1,60}`|[^ ])+/g) ?? []) {
      const last = lines.at(-1) as string;
      if (last !== "" && lead.length + last.length + 1 + word.length > this.columns) lines.push(word);
      else lines[lines.length - 1] = last === "" ? word : `${last} ${word}`;
    }
    return paintLead(lead) + lines.join(`\n${" ".repeat(lead.length)}`);
  }

  aside(text: string, lead = ""): string {
    return this.ink.dim(this.wrap(text, lead));
  }
}

/** Joins groups of lines with blank lines, and drops the empty groups. */
export function paragraphs(...groups: readonly (readonly string[])[]): string {
  return `${groups
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

/** Written out because loading locale data takes longer than a small scan. */
export const digits = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${digits(count)} ${count === 1 ? one : many}`;

export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

const NAMED_PATHS = 5;

export function somePaths(items: readonly { readonly path: string }[], most = NAMED_PATHS): string {
  const paths = [...new Set(items.map(({ path }) => path || "."))];
  return [...paths.slice(0, most), ...(paths.length > most ? ["…"] : [])].join(", ");
}
