import { join } from "node:path";
import { dig } from "../../support/data.js";
import { sha256 } from "../../support/hash.js";
import { HOMES } from "../../tools/kit/homes.js";
import { readParts } from "./messages.js";
import { fieldIn, folderBySlug, type Reader, type Store, uuidInName } from "./store.js";

const read: Reader = (line, conversation) => {
  const type = String(dig(line, "type"));
  conversation.at(dig(line, "timestamp"));
  if (/^(?:user|assistant|tool_result)$/.test(type))
    readParts(dig(line, "message", "parts"), type !== "assistant", conversation);
  else if (type === "system") conversation.about(dig(line, "systemPayload", "uiEvent", "call_id"));
};

export const qwenCode: Store = {
  tool: "qwen-code",
  evidence: "wire",
  places: () => [
    {
      folder: join(HOMES.qwen(), "projects"),
      files: /\.jsonl$/,
      read,
      folderOf: (file, root) => fieldIn(file.head(), "cwd") ?? folderBySlug(file, root),
      sessionOf: uuidInName,
    },
    {
      folder: join(HOMES.qwen(), "tmp"),
      files: /\.output$|logs\.json$/,
      folderOf: ({ name }, root) => (name.startsWith(sha256(root)) ? root : undefined),
    },
  ],
  logins: () => [join(HOMES.qwen(), "oauth_creds.json")],
  settings: () => [".env", "settings.json"].map((name) => join(HOMES.qwen(), name)),
  loginNames: /^(?:OPENAI|DASHSCOPE)_API_KEY$/,
};
