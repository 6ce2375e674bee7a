/** The strings in a hook's JSON, whose shape differs with every agent and tool. */

import { isTable } from "../support/data.js";

/** These say what a part is, or hold a picture. The agent would turn down a reply in which they had changed. */
export const NO_TEXT: RegExp = /^(?:type|mode|mimeType|media_?[tT]ype|result_?[tT]ype|base64)$/;
const isMedia = (value: Readonly<Record<string, unknown>>): boolean =>
  value.type === "image" || value.type === "audio" || value.isImage === true;

/** A copy of the same shape, with each text changed. */
export function mapTexts(value: unknown, change: (text: string, key: string) => string, key = ""): unknown {
  if (typeof value === "string") return NO_TEXT.test(key) ? value : change(value, key);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, key));
  if (!isTable(value) || isMedia(value) || key === "inlineData") return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, mapTexts(inner, change, name)]),
  );
}

/** An output as plain text: its strings, or its JSON where those alone would lose their keys. */
export function textsIn(output: unknown): string[] {
  if (typeof output === "string") return [output];
  if (Array.isArray(output)) return output.flatMap(textsIn);
  if (!isTable(output) || isMedia(output) || "inlineData" in output) return [];
  const text = output.text ?? output.content;
  return text === undefined ? [JSON.stringify(output)] : textsIn(text);
}
