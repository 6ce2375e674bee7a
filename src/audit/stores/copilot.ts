import { join } from "node:path";
import { dig, itemsOf } from "../../support/data.js";
import { HOMES } from "../../tools/kit/homes.js";
import { fieldIn, type Reader, type Store, uuidInName } from "./store.js";

const LOCAL_EVENT = /^(?:session|subagent|hook|permission|tool)\.|^abort$/;

/** A hook's event holds the raw text, and `detailedContent` is for the screen. */
export const readEvent: Reader = (event, conversation) => {
  const [type, data] = [String(dig(event, "type")), dig(event, "data")];
  const id = dig(data, "toolCallId");
  conversation.at(dig(event, "timestamp"));
  if (type === "user.message") conversation.prompt([dig(data, "content"), dig(data, "transformedContent")]);
  else if (type === "system.message") conversation.context(dig(data, "content"));
  else if (type === "tool.execution_start")
    conversation.call(id, dig(data, "toolName"), dig(data, "arguments"));
  else if (type === "tool.execution_complete")
    conversation.result(id, [dig(data, "result", "content"), dig(data, "error", "message")]);
  else if (type === "hook.start" && dig(data, "input", "toolName")) {
    conversation.call(event, dig(data, "input", "toolName"), dig(data, "input", "toolArgs"));
    conversation.about(event);
  } else if (type.startsWith("assistant.")) {
    for (const call of itemsOf(dig(data, "toolRequests")))
      conversation.call(dig(call, "toolCallId"), dig(call, "name"), dig(call, "arguments"));
    conversation.written(data);
  } else if (LOCAL_EVENT.test(type)) conversation.about(id);
};

const readRow: Reader = (row, conversation) => {
  conversation.of(dig(row, "session_id") ?? dig(row, "id"), dig(row, "cwd"));
  conversation.at(dig(row, "timestamp") ?? dig(row, "created_at"));
  conversation.written(dig(row, "assistant_response"));
};

export const copilotCli: Store = {
  tool: "copilot",
  name: "Copilot CLI",
  evidence: "wire",
  places() {
    const sessions = join(HOMES.copilot(), "session-state");
    return [
      {
        folder: sessions,
        files: /\.jsonl$/,
        read: readEvent,
        folderOf: (file) => fieldIn(file.head(), "cwd"),
        sessionOf: uuidInName,
      },
      { folder: sessions, files: /\/rewind-file-snapshots\//, sessionOf: uuidInName },
      {
        folder: HOMES.copilot(),
        files: /^session-store\.db$/,
        depth: 0,
        read: readRow,
        tables: { first: ["sessions"], never: /^search_index/ },
        isCopy: true,
      },
    ];
  },
  logins: () => [join(HOMES.copilot(), "config.json")],
  loginNames: /^COPILOT_\w+$/,
};
