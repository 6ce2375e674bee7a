/** The forms of a message that several agents share. */
import { dig, itemsOf } from "../../support/data.js";
import type { Conversation } from "../conversation.js";

/** Anthropic's: text, or blocks of text, calls and results. */
export function readBlocks(
  message: unknown,
  conversation: Conversation,
  role: unknown = dig(message, "role"),
): void {
  if (role !== "user" && role !== "assistant") return;
  const content = dig(message, "content");
  for (const block of Array.isArray(content) ? content : [content]) {
    const type = dig(block, "type");
    if (type === "tool_use") conversation.call(dig(block, "id"), dig(block, "name"), dig(block, "input"));
    else if (type === "tool_result") conversation.result(dig(block, "tool_use_id"), dig(block, "content"));
    else if (role === "user") conversation.prompt(block);
    else conversation.written(block);
  }
}

const FILE_HEADING = /^\s*Content from @(.+):\s*$/;

/** Google's: parts that are text, a call or a result. An attached file's text follows its heading. */
export function readParts(parts: unknown, isUsers: boolean, conversation: Conversation): void {
  let attached: string | undefined;
  for (const part of typeof parts === "string" ? [parts] : itemsOf(parts)) {
    const [call, result] = [dig(part, "functionCall"), dig(part, "functionResponse")];
    if (call) conversation.call(dig(call, "id"), dig(call, "name"), dig(call, "args"));
    else if (result) conversation.result(dig(result, "id"), dig(result, "response"));
    else if (!isUsers) conversation.written(part);
    else if (attached) conversation.context(part, attached);
    else conversation.prompt(part);
    attached = FILE_HEADING.exec(String(dig(part, "text") ?? "").slice(0, 1000))?.[1];
  }
}
