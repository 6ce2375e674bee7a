/** opencode 1 and Kilo keep a message's parts in rows of their own, and opencode 2 in the message's. */

import { homedir } from "node:os";
import { join } from "node:path";
import { dig, itemsOf } from "../../support/data.js";
import type { Conversation } from "../conversation.js";
import type { Reader, Store } from "./store.js";

/** A tool's `metadata` is for the screen. It stays raw with the guard on. */
function readPart(part: unknown, role: unknown, conversation: Conversation): void {
  const state = dig(part, "state");
  if (dig(part, "type") === "tool") {
    conversation.call(part, dig(part, "tool") ?? dig(part, "name"), dig(state, "input"));
    conversation.result(part, [dig(state, "output"), dig(state, "content"), dig(state, "error")]);
  } else if (role === "assistant") conversation.written(part);
  else if (role === "user" && dig(part, "synthetic")) conversation.context(dig(part, "text"));
  else if (role === "user" && !dig(part, "ignored")) conversation.prompt(dig(part, "text"));
  else conversation.known();
}

function readMessage(type: unknown, data: unknown, conversation: Conversation): void {
  if (type === "user") conversation.prompt([dig(data, "text"), dig(data, "files")]);
  else if (type === "assistant")
    for (const part of itemsOf(dig(data, "content"))) readPart(part, type, conversation);
  else if (type === "synthetic" || type === "system") conversation.context(dig(data, "text"));
  if (/^(?:assistant|idle|compaction|[\w-]+-switched)$/.test(String(type))) conversation.known();
}

const SESSION_COLUMNS = ["session_id", "root_session_id", "aggregate_id"];

function reader(): Reader {
  const roles = new Map<unknown, unknown>();
  return (row, conversation) => {
    const [table, data] = [String(dig(row, "table")), dig(row, "data")];
    const isSession = /^session(?:_v2)?$/.test(table);
    const session = isSession ? dig(row, "id") : SESSION_COLUMNS.map((name) => dig(row, name)).find(Boolean);
    conversation.of(session, isSession ? dig(row, "directory") : undefined);
    conversation.at(dig(row, "time_created") ?? dig(data, "time"));
    if (table === "message") roles.set(dig(row, "id"), dig(data, "role"));
    if (table === "part") readPart(data, roles.get(dig(row, "message_id")), conversation);
    else if (table === "session_message") readMessage(dig(row, "type"), data, conversation);
    // A part that was undone is left only here.
    else if (table === "event")
      readPart(dig(data, "part"), roles.get(dig(data, "part", "messageID")), conversation);
    else if (roles.size > 0 || isSession) conversation.known();
  };
}

function storeOf(tool: string, name?: string): Store {
  const home = (): string => join(process.env.XDG_DATA_HOME || join(homedir(), ".local/share"), tool);
  const first = ["session", "session_v2", "message", "part", "session_message"];
  return {
    tool,
    name,
    evidence: "wire",
    places: () => [
      {
        folder: home(),
        files: /\.db$/,
        depth: 0,
        read: reader(),
        tables: { first, never: /account|credential|share|migration/ },
      },
      {
        folder: join(home(), "storage/part"),
        files: /\.json$/,
        read: (part, conversation) => readPart(part, undefined, conversation),
        isCopy: true,
      },
      ...["tool-output", "shell"].map((folder) => ({ folder: join(home(), folder), files: /./ })),
    ],
    logins: () => [join(home(), "auth.json")],
  };
}

export const opencode: Store = storeOf("opencode");
export const kiloCli: Store = storeOf("kilo", "Kilo CLI");
