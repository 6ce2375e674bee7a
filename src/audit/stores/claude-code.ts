import { homedir } from "node:os";
import { join } from "node:path";
import { dig } from "../../support/data.js";
import { HOMES } from "../../tools/kit/homes.js";
import { readBlocks } from "./messages.js";
import { fieldIn, folderBySlug, type Reader, type Store, uuidInName } from "./store.js";

const LOCAL_LINE =
  /^(?:summary|system|progress|queue-operation|last-prompt|file-history-\w+|[\w-]*title|api-request.*)$/;
/** Before it kept what it rendered, these attachments were sent as they stand. */
const SENT_ATTACHMENT = /^(?:file|edited_text_file|nested_memory|selected_lines_in_ide|queued_command)$/;

const read: Reader = (line, conversation) => {
  const [type, attachment] = [String(dig(line, "type")), dig(line, "attachment")];
  conversation.at(dig(line, "timestamp"));
  if (type === "user" && (dig(line, "isMeta") || dig(line, "isCompactSummary")))
    conversation.context(dig(line, "message"));
  else if (type === "user" || type === "assistant") readBlocks(dig(line, "message"), conversation, type);
  // It repeats a call, and can be written before the prompt that led to it.
  else if (type === "call-started") conversation.skip(line);
  else if (type === "attachment") {
    const sent =
      dig(line, "rendered") ??
      (SENT_ATTACHMENT.test(String(dig(attachment, "type"))) ? attachment : undefined);
    conversation.context(sent, dig(attachment, "filename") ?? dig(attachment, "path"));
  } else if (LOCAL_LINE.test(type)) conversation.known();
};

/** Prompts as they were typed, whether or not they were sent. They outlast their conversations. */
const readHistory: Reader = (line, conversation) => {
  conversation.of(dig(line, "sessionId"), dig(line, "project"));
  conversation.at(dig(line, "timestamp"));
  conversation.kept([dig(line, "display"), dig(line, "pastedContents")], { via: "prompt" });
};

export const claudeCode: Store = {
  tool: "claude-code",
  evidence: "wire",
  places() {
    const [home, projects] = [HOMES.claude(), join(HOMES.claude(), "projects")];
    return [
      {
        folder: projects,
        files: /\.jsonl$/,
        read,
        folderOf: (file, root) => fieldIn(file.head(), "cwd") ?? folderBySlug(file, root),
        sessionOf: uuidInName,
      },
      { folder: projects, files: /\/tool-results\//, folderOf: folderBySlug, sessionOf: uuidInName },
      { folder: home, files: /^history\.jsonl$/, depth: 0, read: readHistory, isCopy: true },
      ...["paste-cache", "file-history", "shell-snapshots"].map((name) => ({
        folder: join(home, name),
        files: /./,
      })),
    ];
  },
  logins: () => [join(HOMES.claude(), ".credentials.json")],
  settings: () => [join(homedir(), ".claude.json"), join(HOMES.claude(), "settings.json")],
  loginNames: /^(?:primaryApiKey|ANTHROPIC_(?:API_KEY|AUTH_TOKEN)|CLAUDE_CODE_OAUTH_TOKEN)$/,
};
