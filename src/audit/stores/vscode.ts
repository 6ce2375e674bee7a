/** Copilot's chat in VS Code. */

import { join } from "node:path";
import { dig, itemsOf } from "../../support/data.js";
import type { Conversation } from "../conversation.js";
import { readEvent } from "./copilot.js";
import { editorFolder, type Reader, type Store, uuidInName, VS_CODES, workspaceOf } from "./store.js";

/** A result's `metadata` has the turn as the model was given it. */
function readRequest(request: unknown, conversation: Conversation): void {
  const turn = dig(request, "result", "metadata");
  conversation.at(dig(request, "timestamp"));
  conversation.prompt(dig(request, "message", "text"));
  conversation.context(dig(turn, "renderedUserMessage"));
  for (const round of itemsOf(dig(turn, "toolCallRounds"))) {
    conversation.written(dig(round, "response"));
    for (const call of itemsOf(dig(round, "toolCalls"))) {
      conversation.call(call, dig(call, "name"), dig(call, "arguments"));
      conversation.result(call, dig(turn, "toolCallResults", dig(call, "id")));
    }
  }
  conversation.written(itemsOf(dig(request, "response")).map((part) => dig(part, "value")));
}

/** A record is a whole session, or a line that puts a value `v` at a path `k` in it. */
const read: Reader = (record, conversation) => {
  const [path, value] = [itemsOf(dig(record, "k")), dig(record, "v") ?? record];
  const requests =
    path.length === 0 ? dig(value, "requests") : path.length === 1 ? value : [{ [String(path[2])]: value }];
  if (Array.isArray(requests) || path.length > 0) conversation.known();
  if (path.length === 0 || path[0] === "requests")
    for (const request of itemsOf(requests)) readRequest(request, conversation);
};

export const copilotInVsCode: Store = {
  tool: "copilot",
  name: "Copilot in VS Code",
  evidence: "docs",
  places: () =>
    VS_CODES.flatMap((editor) => {
      const workspaces = {
        folder: join(editorFolder(editor), "workspaceStorage"),
        depth: 3,
        folderOf: workspaceOf,
        sessionOf: uuidInName,
      };
      return [
        { ...workspaces, files: /\/chatSessions\/[^/]+\.jsonl?$/, read },
        { ...workspaces, files: /\/GitHub\.copilot-chat\/transcripts\//, read: readEvent },
        {
          folder: join(editorFolder(editor), "globalStorage/emptyWindowChatSessions"),
          files: /\.jsonl?$/,
          read,
          isCopy: true,
        },
      ];
    }),
};
