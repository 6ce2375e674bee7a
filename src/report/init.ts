import type { InitResult } from "../setup/init.js";
import { plain } from "./escape.js";
import { paragraphs, type Style } from "./style.js";

export function initText({ files, notes }: InitResult, style: Style): string {
  const rows = files.map(
    ({ path, action }) =>
      `${(action === "kept" ? style.ink.dim : style.ink.green)(action.padEnd(7))}  ${plain(path)}`,
  );
  const isUnchanged = files.every(({ action }) => action === "kept");
  return paragraphs(
    rows,
    notes.map((note) => style.wrap(plain(note), "note: ", style.ink.yellow)),
    [isUnchanged ? "Nothing to change." : "Run `ctxguard scan` to see what is exposed today."],
  );
}
