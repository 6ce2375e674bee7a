import { homedir } from "node:os";
import { join } from "node:path";
import { dig, itemsOf } from "../../support/data.js";
import { fieldIn, pathAt, type Reader, type Store, uuidInName } from "./store.js";

const home = (): string => process.env.CONTINUE_GLOBAL_DIR || join(homedir(), ".continue");

const read: Reader = (session, conversation) => {
  for (const item of itemsOf(dig(session, "history"))) {
    const message = dig(item, "message");
    const [role, content] = [dig(message, "role"), dig(message, "content")];
    if (role === "user") conversation.prompt(content);
    else if (role === "tool") conversation.result(dig(message, "toolCallId"), content);
    else if (role === "system") conversation.context(content);
    else conversation.written(content);
    for (const attached of itemsOf(dig(item, "contextItems")))
      conversation.context(dig(attached, "content"), pathAt(dig(attached, "uri", "value")));
    for (const state of itemsOf(dig(item, "toolCallStates"))) {
      const [id, call] = [dig(state, "toolCallId"), dig(state, "toolCall", "function")];
      conversation.call(id, dig(call, "name"), dig(call, "arguments"));
      conversation.result(
        id,
        itemsOf(dig(state, "output")).map((output) => dig(output, "content")),
      );
    }
  }
  if (dig(session, "history", "length") === 0) conversation.known();
};

export const continueDev: Store = {
  tool: "continue",
  evidence: "wire",
  places: () => [
    {
      folder: join(home(), "sessions"),
      files: /(?<!^sessions)\.json$/,
      read,
      folderOf: (file) => pathAt(fieldIn(file.head(), "workspaceDirectory")),
      sessionOf: uuidInName,
    },
  ],
  logins: () => [join(home(), "auth.json")],
};
