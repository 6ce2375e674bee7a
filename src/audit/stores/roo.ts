/** The extensions for VS Code that descend from Cline's keep each task's requests as they made them. */

import { dirname, join } from "node:path";
import { readSource } from "../../reading/source-files.js";
import { dig, itemsOf } from "../../support/data.js";
import { readBlocks } from "./messages.js";
import { editorFolder, fieldIn, type Reader, type Store, type StoreFile, VS_CODES } from "./store.js";

/** With no native tools, a result is the user's text after this. */
const HEADING = /^\[(\w+) for '([^'\n]+)'[^\]\n]*\] Result:/;
const WORKSPACE = /# Current Work(?:space|ing) Directory \((.+?)\) Files/;

const read: Reader = (messages, conversation) => {
  for (const message of itemsOf(messages)) {
    conversation.at(dig(message, "ts"));
    const blocks = dig(message, "role") === "user" ? itemsOf(dig(message, "content")) : [];
    for (const [index, block] of blocks.entries()) {
      const [heading, tool, subject] = HEADING.exec(String(dig(block, "text"))) ?? [];
      if (heading === undefined) continue;
      conversation.call(block, tool, { path: subject });
      conversation.result(block, heading === String(dig(block, "text")).trim() ? blocks[index + 1] : block);
    }
    readBlocks(message, conversation);
  }
};

const folderOf = (file: StoreFile): string | undefined =>
  fieldIn(String(readSource(join(dirname(file.path), "history_item.json"))), "workspace") ??
  WORKSPACE.exec(file.head())?.[1];

const extension = (tool: string, name: string, id: string): Store => ({
  tool,
  name,
  evidence: "docs",
  places: () =>
    [...VS_CODES, "Cursor"].map((editor) => ({
      folder: join(editorFolder(editor), "globalStorage", id, "tasks"),
      files: /\/api_conversation_history\.json$/,
      depth: 1,
      read,
      folderOf,
      sessionOf: ({ name }) => name.split("/")[0],
    })),
});

export const EXTENSIONS: readonly Store[] = [
  extension("roo", "Roo Code", "rooveterinaryinc.roo-cline"),
  extension("cline", "Cline in VS Code", "saoudrizwan.claude-dev"),
  extension("kilo", "Kilo in VS Code", "kilocode.kilo-code"),
];
