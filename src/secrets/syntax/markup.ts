/** Reads the text of an element that the name is the tag, an attribute or the label of. */
import { bare, type Reader } from "./pair.js";
import { endOf } from "./tokenizer.js";

const REST_OF_TAG = /(?:\s{1,60}[\w:.-]{1,30}="[^"<>]{0,80}"){0,4}>/y;
/** `<name>…</name><value>`, and a property list's `<key>` and `<string>`. */
const TO_SIBLING = /<\/\w{1,20}>\s{0,60}<(?:value|string)>/iy;
const VALUE_CHILD = /\s{0,60}<value>/y;
const CDATA = /\s{0,60}<!\[CDATA\[([^\r\n]{1,4000}?)\]\]>/dy;
const TEXT_OF_ONE_LINE = /\s{0,80}([^\s<][^<\r\n]{0,8000})(?:[\r\n]\s{0,80})?<\//dy;

export const elementText: Reader = ({ text, offset, name }) => {
  if (name.before.endsWith("<") && name.text.startsWith("/")) return [];
  const tagEnd = Math.max(endOf(REST_OF_TAG, text, offset), endOf(TO_SIBLING, text, offset));
  if (tagEnd === offset) return undefined;
  for (const content of [CDATA, TEXT_OF_ONE_LINE]) {
    content.lastIndex = endOf(VALUE_CHILD, text, tagEnd);
    const [start, end] = content.exec(text)?.indices?.[1] ?? [];
    if (start !== undefined && end !== undefined) return [bare({ start, end }, "entry")];
  }
  return undefined;
};
