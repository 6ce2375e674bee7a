import { join } from "node:path";
import { dig, itemsOf } from "../../support/data.js";
import { HOMES } from "../../tools/kit/homes.js";
import { type Conversation, parsed } from "../conversation.js";
import { fieldIn, type Place, type Reader, type Store, uuidInName } from "./store.js";

const LOCAL_LINE = /^(?:session_meta|event_msg|turn_context|world_state)$/;
/** What Codex adds to a conversation as if the user had said it. */
const ADDED = /^(?:<\w+[ _]\w+|# AGENTS\.md)/;
const HEADING_OF_OUTPUT = /^(?:[A-Z][\w ]+[: ].*\n){1,6}?Output:\n/;

function readItem(item: unknown, conversation: Conversation): void {
  const [type, role, id] = [String(dig(item, "type")), dig(item, "role"), dig(item, "call_id")];
  if (type.endsWith("_output")) {
    const output = dig(item, "output");
    // Earlier releases wrapped a command's output in JSON.
    const isWrapped = typeof output === "string" && output.startsWith('{"output":');
    const text = typeof output === "string" ? output.replace(HEADING_OF_OUTPUT, "") : output;
    conversation.result(id, isWrapped ? parsed(output) : text);
    conversation.skip(output);
  } else if (type.endsWith("_call"))
    conversation.call(
      id,
      dig(item, "name") ?? "shell",
      dig(item, "arguments") ?? dig(item, "input") ?? dig(item, "action"),
    );
  else if (type === "reasoning" || role === "assistant") conversation.written(item);
  else if (type === "message")
    for (const part of itemsOf(dig(item, "content")))
      if (role === "user" && !ADDED.test(String(dig(part, "text")))) conversation.prompt(part);
      else conversation.context(part);
}

/** What the screen showed. It is raw even where the guard changed what was sent. */
function readEvent(event: unknown, conversation: Conversation): void {
  const item = dig(event, "item") ?? event;
  const command = dig(item, "command");
  if (/^(?:agent_?message|(?:agent_)?reasoning|task_complete)/i.test(String(dig(item, "type"))))
    conversation.written(item);
  else if (command !== undefined) conversation.call(item, "shell", { command });
  conversation.about(item);
}

const read: Reader = (line, conversation) => {
  const [type, payload] = [String(dig(line, "type")), dig(line, "payload")];
  conversation.at(dig(line, "timestamp"));
  if (type === "response_item") readItem(payload, conversation);
  else if (type === "compacted")
    for (const item of itemsOf(dig(payload, "replacement_history"))) readItem(item, conversation);
  else if (type === "event_msg") readEvent(payload, conversation);
  else if (LOCAL_LINE.test(type)) conversation.known();
};

const readRow: Reader = (row, conversation) => {
  conversation.of(dig(row, "thread_id") ?? dig(row, "session_id"));
  conversation.at(dig(row, "created_at_ms") ?? dig(row, "ts"));
  readEvent(dig(row, "item_json"), conversation);
};

const rolloutsIn = (name: string): Place => ({
  folder: join(HOMES.codex(), name),
  files: /\.jsonl?(?:\.\w+)?$/,
  read,
  folderOf: (file) => fieldIn(file.head(), "cwd"),
  sessionOf: uuidInName,
});

export const codex: Store = {
  tool: "codex",
  evidence: "wire",
  places: () => [
    rolloutsIn("sessions"),
    rolloutsIn("archived_sessions"),
    {
      folder: HOMES.codex(),
      files: /^(?:thread_history_\d+\.sqlite|history\.jsonl)$/,
      depth: 0,
      read: readRow,
      isCopy: true,
    },
    { folder: join(HOMES.codex(), "shell_snapshots"), files: /./, sessionOf: uuidInName },
  ],
  logins: () => [join(HOMES.codex(), "auth.json")],
  loginNames: /^(?:OPENAI|CODEX)_API_KEY$/,
};
