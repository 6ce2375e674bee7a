/** The four model APIs. Each turns a tool call, or none for "done", into a plain reply and into stream events. */

function anthropic(call) {
  const block = call
    ? { type: "tool_use", id: call.id, name: call.name, input: call.args }
    : { type: "text", text: "done" };
  const delta = call
    ? { type: "input_json_delta", partial_json: JSON.stringify(call.args) }
    : { type: "text_delta", text: "done" };
  const stop_reason = call ? "tool_use" : "end_turn";
  const usage = { input_tokens: 1, output_tokens: 1 };
  const message = {
    id: `msg_${call?.id}`,
    type: "message",
    role: "assistant",
    model: "mock",
    content: [],
    usage,
  };
  const events = [
    { type: "message_start", message },
    {
      type: "content_block_start",
      index: 0,
      content_block: { ...block, ...(call ? { input: {} } : { text: "" }) },
    },
    { type: "content_block_delta", index: 0, delta },
    { type: "content_block_stop", index: 0 },
    { type: "message_delta", delta: { stop_reason }, usage },
    { type: "message_stop" },
  ];
  return { plain: { ...message, content: [block], stop_reason }, events };
}

function chat(call) {
  const tool = call && {
    index: 0,
    id: call.id,
    type: "function",
    function: { name: call.name, arguments: JSON.stringify(call.args) },
  };
  const message = { role: "assistant", ...(call ? { tool_calls: [tool] } : { content: "done" }) };
  const finish_reason = call ? "tool_calls" : "stop";
  const usage = { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 };
  const reply = (choice) => ({
    id: `c_${call?.id}`,
    created: 1,
    model: "mock",
    choices: [{ index: 0, ...choice }],
  });
  const events = [reply({ delta: message }), { ...reply({ delta: {}, finish_reason }), usage }, "[DONE]"];
  return { plain: { ...reply({ message, finish_reason }), usage }, events };
}

function responses(call) {
  const item = call
    ? {
        type: "function_call",
        call_id: call.id,
        name: call.name,
        namespace: call.namespace,
        arguments: JSON.stringify(call.args),
      }
    : { type: "message", role: "assistant", content: [{ type: "output_text", text: "done" }] };
  const response = { id: `r_${call?.id}`, output: [item] };
  return {
    plain: response,
    events: [
      { type: "response.output_item.done", item },
      { type: "response.completed", response },
    ],
  };
}

function gemini(call) {
  const part = call ? { functionCall: { id: call.id, name: call.name, args: call.args } } : { text: "done" };
  const plain = {
    candidates: [{ content: { role: "model", parts: [part] }, finishReason: "STOP" }],
    usageMetadata: { totalTokenCount: 2 },
  };
  return { plain, events: [plain] };
}

const BY_PATH = [
  [/\/messages$/, anthropic],
  [/\/chat\/completions$/, chat],
  [/\/responses$/, responses],
  [/generateContent$/i, gemini],
];

export const protocolAt = (url) => BY_PATH.find(([end]) => end.test(url.split("?")[0]))?.[1];

export const offeredTools = (body) =>
  (body.tools ?? [])
    .flatMap((tool) => tool.functionDeclarations ?? tool.function ?? tool)
    .map(({ name }) => name);

/** The newest tool result in a request. */
export function lastResult(body) {
  const items = (body.messages ?? body.input ?? body.contents).flatMap((item) =>
    [item, item.parts, item.content].flat(),
  );
  const found = items.findLast(
    (item) => item?.role === "tool" || item?.functionResponse || /tool_result|call_output/.test(item?.type),
  );
  const result = found?.functionResponse?.response ?? found?.output ?? found?.content ?? "";
  return typeof result === "string" ? result : JSON.stringify(result);
}
