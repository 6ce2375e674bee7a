import type { Reader, Store } from "./store.js";

/** The user's lines start with `####`, and Aider's own with `>`. All else is the model's. */
const TURN =
  /^# aider chat started at (.+)\n?|((?:^#### .*\n?)+)|((?:^>.*\n?)+)|(?:^(?!#### |>|# aider chat).*\n?)+/gm;
/** These go on to the model. Any other word after a slash is a command for Aider. */
const OWN_COMMAND = /^(?:!|\/(?!ask |code |architect ))/;

const read: Reader = (text, conversation) => {
  for (const [turn, started, typed, printed] of String(text).replaceAll("\r\n", "\n").matchAll(TURN)) {
    const prompt = typed?.replace(/^#### /gm, "");
    if (started) conversation.at(started);
    else if (prompt !== undefined && !OWN_COMMAND.test(prompt)) conversation.prompt(prompt);
    else if (prompt ?? printed) conversation.kept(prompt ?? turn.replace(/^> ?/gm, ""), { via: "record" });
    else conversation.written(turn);
  }
  conversation.known();
  conversation.skip(text);
};

export const aider: Store = {
  tool: "aider",
  evidence: "docs",
  misses: "It keeps no copy of the files that were added to a chat.",
  isInProject: true,
  places: (root) => [
    { folder: root, files: /^\.aider\.chat\.history\.md$/, depth: 0, read, folderOf: () => root },
    { folder: root, files: /^\.aider\.input\.history$/, depth: 0, folderOf: () => root },
  ],
};
