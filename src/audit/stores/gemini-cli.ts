import { join } from "node:path";
import { readSource } from "../../reading/source-files.js";
import { dig, itemsOf } from "../../support/data.js";
import { sha256 } from "../../support/hash.js";
import { HOMES } from "../../tools/kit/homes.js";
import { readParts } from "./messages.js";
import { ELSEWHERE, fieldIn, type Reader, type Store, type StoreFile } from "./store.js";

/** A line is a message, or sets a list of them. Earlier releases wrote one JSON file with that list. */
const read: Reader = (record, conversation) => {
  const type = dig(record, "type");
  conversation.at(dig(record, "timestamp"));
  for (const message of itemsOf(dig(record, "messages") ?? dig(record, "$set", "messages")))
    read(message, conversation);
  if (type === "user" || type === "gemini") readParts(dig(record, "content"), type === "user", conversation);
  if (type === "gemini") conversation.written(dig(record, "thoughts"));
  for (const call of itemsOf(dig(record, "toolCalls"))) {
    conversation.call(dig(call, "id"), dig(call, "name"), dig(call, "args"));
    readParts(dig(call, "result"), true, conversation);
  }
  if (/^(?:info|error|warning)$/.test(String(type)) || dig(record, "$set") || dig(record, "projectHash"))
    conversation.known();
};

const projects = (): string => join(HOMES.gemini(), "tmp");

/** A project's folder has a note of its path, or is named by the hash of it. */
function folderOf(file: StoreFile, root: string): string | undefined {
  const name = file.name.split("/")[0] ?? "";
  const noted = readSource(join(projects(), name, ".project_root"))
    ?.toString()
    .trim();
  const hash = /^[\da-f]{64}$/.test(name) ? name : fieldIn(file.head(), "projectHash");
  return noted ?? (hash && (hash === sha256(root) ? root : ELSEWHERE));
}

export const geminiCli: Store = {
  tool: "gemini-cli",
  evidence: "wire",
  places: () => [
    {
      folder: projects(),
      files: /\/chats\/.*\.jsonl?$/,
      read,
      folderOf,
      sessionOf: (file) => fieldIn(file.head(), "sessionId"),
    },
    {
      folder: projects(),
      files: /\/(?:tool-outputs\/|logs\.json$|checkpoint[^/]*\.json$|shell_history$)/,
      folderOf,
    },
  ],
  logins: () => [join(HOMES.gemini(), "oauth_creds.json")],
  settings: () => [join(HOMES.gemini(), ".env")],
  loginNames: /^GEMINI_API_KEY$/,
};
