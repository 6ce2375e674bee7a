import { homedir } from "node:os";
import { join } from "node:path";
import { dig, itemsOf } from "../../support/data.js";
import { type Conversation, parsed } from "../conversation.js";
import { readBlocks } from "./messages.js";
import {
  editorFolder,
  folderBySlug,
  pathAt,
  type Reader,
  type Store,
  uuidInName,
  workspaceOf,
} from "./store.js";

const USERS = 1;
const MODELS = 2;

function readBubble(bubble: unknown, conversation: Conversation): void {
  const [type, call] = [dig(bubble, "type"), dig(bubble, "toolFormerData")];
  conversation.at(dig(bubble, "createdAt"));
  if (type === USERS) conversation.prompt(dig(bubble, "text"));
  if (type === MODELS)
    conversation.written(["text", "thinking", "codeBlocks"].map((key) => dig(bubble, key)));
  if (!call) return;
  conversation.call(call, dig(call, "name"), dig(call, "rawArgs") ?? dig(call, "params"));
  conversation.result(call, parsed(dig(call, "result")));
  conversation.skip(dig(call, "result"));
}

/** A workspace's own database lists its conversations. */
const readList: Reader = (row, conversation) => {
  const { folder } = conversation;
  if (dig(row, "key") === "composer.composerData")
    for (const composer of itemsOf(dig(row, "value", "allComposers")))
      conversation.of(dig(composer, "composerId"), folder);
  conversation.known();
  conversation.skip(row);
};

const read: Reader = (row, conversation) => {
  const [[kind, id], value] = [String(dig(row, "key")).split(":"), dig(row, "value")];
  const folder = dig(value, "workspaceIdentifier", "uri", "fsPath") ?? pathAt(dig(value, "workspaceUris", 0));
  conversation.of(id, folder);
  conversation.skip(dig(row, "key"));
  if (kind === "bubbleId") readBubble(value, conversation);
  else if (kind === "composerData") {
    conversation.at(dig(value, "createdAt"));
    for (const bubble of itemsOf(dig(value, "conversation"))) readBubble(bubble, conversation);
    conversation.known();
  }
};

export const cursor: Store = {
  tool: "cursor",
  evidence: "docs",
  places: () => [
    {
      folder: join(editorFolder("Cursor"), "workspaceStorage"),
      files: /\/state\.vscdb$/,
      depth: 1,
      read: readList,
      folderOf: workspaceOf,
      isCopy: true,
      isIndex: true,
    },
    // Its other table holds the editor's own login.
    {
      folder: join(editorFolder("Cursor"), "globalStorage"),
      files: /^state\.vscdb$/,
      depth: 0,
      read,
      tables: { first: ["cursorDiskKV"], never: /^ItemTable$/ },
    },
    {
      folder: join(homedir(), ".cursor/projects"),
      files: /\/agent-transcripts\//,
      read: (line, conversation) => readBlocks(dig(line, "message"), conversation, dig(line, "role")),
      folderOf: folderBySlug,
      sessionOf: uuidInName,
    },
  ],
};
