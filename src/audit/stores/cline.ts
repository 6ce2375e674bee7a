import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { projectAbove } from "../../guard/scope.js";
import { readSource } from "../../reading/source-files.js";
import { dig, itemsOf } from "../../support/data.js";
import { HOMES } from "../../tools/kit/homes.js";
import type { Conversation } from "../conversation.js";
import { readBlocks } from "./messages.js";
import { fieldIn, type Reader, type Store, type StoreFile } from "./store.js";

const PLUGIN = "plugins/ctxguard.js";

const dataFolder = (): string => process.env.CLINE_DATA_DIR || join(HOMES.cline(), "data");

/** One call reads several files or runs several commands, and its result has an item for each. */
function readItems(block: unknown, conversation: Conversation): void {
  const tool = dig(block, "name");
  for (const item of itemsOf(dig(block, "content")).filter((each) => dig(each, "query"))) {
    const query = String(dig(item, "query"));
    conversation.call(
      item,
      tool,
      tool === "read_files" ? { path: query.replace(/:\d+-\w+$/, "") } : { command: query },
    );
    conversation.result(item, item);
  }
}

/** Whether the guard's plugin was in place by then, in the project or for the user. */
function wasGuarded(folder: string | undefined, time: unknown): boolean {
  const homes = [HOMES.cline(), join(projectAbove(folder ?? "") ?? folder ?? "", ".cline")];
  return homes.some(
    (home) => existsSync(join(home, PLUGIN)) && statSync(join(home, PLUGIN)).mtimeMs < Number(time),
  );
}

const read: Reader = (document, conversation) => {
  const messages = itemsOf(dig(document, "messages"));
  for (const [index, message] of messages.entries()) {
    const time = dig(message, "ts");
    conversation.at(time);
    // A prompt that the guard stopped stays in the history, with no answer.
    const isUnanswered = dig(message, "role") === "user" && dig(messages, index + 1, "role") !== "assistant";
    if (
      isUnanswered &&
      dig(message, "content", 0, "type") === "text" &&
      wasGuarded(conversation.folder, time)
    ) {
      conversation.kept(message, { via: "prompt" });
      continue;
    }
    for (const block of itemsOf(dig(message, "content"))) readItems(block, conversation);
    readBlocks(message, conversation);
  }
  if (dig(document, "messages", "length") === 0) conversation.known();
};

const sessionOf = ({ name }: StoreFile): string => name.split("/")[0] ?? "";

const folderOf = (file: StoreFile): string | undefined =>
  fieldIn(String(readSource(join(dirname(file.path), `${sessionOf(file)}.json`))), "cwd");

export const clineCli: Store = {
  tool: "cline",
  name: "Cline CLI",
  evidence: "wire",
  places() {
    const folder = join(dataFolder(), "sessions");
    return [
      { folder, files: /\.messages\.json$/, read, folderOf, sessionOf },
      { folder, files: /^([^/]+)\/\1\.json$/, folderOf, sessionOf },
    ];
  },
  logins: () => ["settings/providers.json", "secrets.json"].map((name) => join(dataFolder(), name)),
};
