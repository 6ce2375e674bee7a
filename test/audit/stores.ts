/**
 * A conversation in each agent's own form: as it was seen on disk, or for the editors and Aider as it is described.
 * Each has a `prompt`, a `read` of `a.cfg`, a value that is `kept` and was not sent, and one that the model `wrote`.
 */
import { pathToFileURL } from "node:url";
import { sqlite } from "../support/containers.js";

export const TIME = "2026-03-04T05:06:07.000Z";
const MS = Date.parse(TIME);
export const SESSION = "11111111-2222-4333-8444-555555555555";

export const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");
const json = JSON.stringify;
const cell = (value) =>
  `'${(typeof value === "object" ? json(value) : String(value)).replaceAll("'", "''")}'`;
export const rows = (table, ...all) =>
  `create table if not exists ${table} (${Object.keys(all[0])});\n${all.map((row) => `insert into ${table} values (${Object.values(row).map((value) => (typeof value === "number" ? value : cell(value)))});\n`).join("")}`;

const slug = (root) => root.replace(/[^a-z\d]/gi, "-");
export const claudeFile = (root, session = SESSION) => `~/.claude/projects/${slug(root)}/${session}.jsonl`;

/** Lines of Claude Code's. */
export const claude = (cwd, timestamp = TIME) => {
  const line = (type, content, more) => ({ type, cwd, timestamp, message: { role: type, content }, ...more });
  return {
    prompt: (text) => line("user", text),
    says: (text) => line("assistant", [{ type: "text", text }]),
    uses: (name, input, content, toolUseResult) => [
      line("assistant", [{ type: "tool_use", id: "1", name, input }]),
      line("user", [{ type: "tool_result", tool_use_id: "1", content }], { toolUseResult }),
    ],
  };
};

const blocks = ({ prompt, read, wrote }, name = "read_file") => [
  { role: "user", ts: MS, content: [{ type: "text", text: prompt }] },
  {
    role: "assistant",
    ts: MS,
    content: [
      { type: "text", text: wrote },
      { type: "tool_use", id: "1", name, input: { path: "a.cfg" } },
    ],
  },
  { role: "user", ts: MS, content: [{ type: "tool_result", tool_use_id: "1", content: `1 | ${read}` }] },
];
const call = { id: "1", name: "read_file", args: { file_path: "a.cfg" } };
const response = (output) => ({ functionResponse: { id: "1", name: "read_file", response: { output } } });

const events = (cwd, { prompt, read, kept, wrote }) =>
  lines(
    ...[
      ["session.start", { context: { cwd } }],
      ["user.message", { content: prompt }],
      [
        "assistant.message",
        { content: wrote, toolRequests: [{ toolCallId: "1", name: "view", arguments: { path: "a.cfg" } }] },
      ],
      ["hook.start", { input: { prompt: kept } }],
      ["tool.execution_complete", { toolCallId: "1", result: { content: read, detailedContent: kept } }],
    ].map(([type, data]) => ({ type, data, timestamp: TIME })),
  );

export const opencodeRows = (directory, { prompt, read, kept, wrote }) => {
  const of = { session_id: SESSION, time_created: MS };
  const state = {
    input: { filePath: "a.cfg" },
    output: `<content>\n1: ${read}\n</content>`,
    metadata: { diff: kept },
  };
  return (
    rows(
      "part",
      ...[
        ["u", { type: "text", text: prompt }],
        ["a", { type: "text", text: wrote }],
        ["a", { type: "tool", tool: "read", state }],
      ].map(([message_id, data]) => ({ message_id, ...of, data })),
    ) +
    rows(
      "message",
      { id: "u", ...of, data: { role: "user" } },
      { id: "a", ...of, data: { role: "assistant" } },
    ) +
    rows("session", { id: SESSION, directory })
  );
};

const task = (id) => (root, texts) => ({
  [`~/.config/Code/User/globalStorage/${id}/tasks/${SESSION}/api_conversation_history.json`]: json(
    blocks(texts).map((message, index) => ({
      ...message,
      ...(index === 0 && {
        note: texts.kept,
        content: [
          ...message.content,
          { type: "text", text: `# Current Workspace Directory (${root}) Files` },
        ],
      }),
    })),
  ),
});

const chatSession =
  (name, text) =>
  (root, { prompt, read, kept, wrote }) => {
    const metadata = {
      toolCallRounds: [
        {
          response: wrote,
          toolCalls: [{ id: "1", name: "read_file", arguments: json({ filePath: "a.cfg" }) }],
        },
      ],
      toolCallResults: { 1: { content: [{ value: read }] } },
    };
    return {
      "~/.config/Code/User/workspaceStorage/w/workspace.json": json({ folder: pathToFileURL(root) }),
      [`~/.config/Code/User/workspaceStorage/w/chatSessions/${SESSION}.${name}`]: text(
        { timestamp: MS, message: { text: prompt } },
        { metadata },
        kept,
      ),
    };
  };

export const STORES = [
  [
    "claude-code",
    (root, { prompt, read, kept, wrote }) => {
      const talk = claude(root);
      return {
        [claudeFile(root)]: lines(
          talk.prompt(prompt),
          talk.says(wrote),
          ...talk.uses("Read", { file_path: "a.cfg" }, `1\t${read}`, { originalFile: kept }),
        ),
      };
    },
  ],
  [
    "codex",
    (cwd, { prompt, read, kept, wrote }) => ({
      [`~/.codex/sessions/2026/03/04/rollout-${SESSION}.jsonl`]: lines(
        ...[
          ["session_meta", { cwd }],
          [
            "response_item",
            { type: "message", role: "user", content: [{ type: "input_text", text: prompt }] },
          ],
          [
            "response_item",
            { type: "message", role: "assistant", content: [{ type: "output_text", text: wrote }] },
          ],
          [
            "response_item",
            {
              type: "function_call",
              call_id: "1",
              name: "exec_command",
              arguments: json({ cmd: "cat a.cfg" }),
            },
          ],
          ["event_msg", { type: "item_completed", item: { aggregated_output: kept } }],
          [
            "response_item",
            { type: "function_call_output", call_id: "1", output: `Wall time: 0 seconds\nOutput:\n${read}` },
          ],
        ].map(([type, payload]) => ({ timestamp: TIME, type, payload })),
      ),
    }),
  ],
  ...[
    ["jsonl", (messages) => lines({ sessionId: SESSION, projectHash: "a" }, ...messages)],
    ["json", (messages) => json({ sessionId: SESSION, messages })],
  ].map(([ending, text]) => [
    "gemini-cli",
    (root, { prompt, read, kept, wrote }) => ({
      "~/.gemini/tmp/p/.project_root": root,
      [`~/.gemini/tmp/p/chats/session.${ending}`]: text([
        { type: "user", timestamp: TIME, content: [{ text: prompt }] },
        {
          type: "gemini",
          timestamp: TIME,
          content: wrote,
          toolCalls: [{ ...call, result: [response(read)], resultDisplay: kept }],
        },
      ]),
    }),
  ]),
  [
    "qwen-code",
    (cwd, { prompt, read, kept, wrote }) => ({
      [`~/.qwen/projects/${slug(cwd)}/chats/${SESSION}.jsonl`]: lines(
        ...[
          ["user", [{ text: prompt }]],
          ["assistant", [{ text: wrote }, { functionCall: call }]],
          ["tool_result", [response(read)], { resultDisplay: kept }],
        ].map(([type, parts, toolCallResult]) => ({
          type,
          cwd,
          timestamp: TIME,
          message: { parts },
          toolCallResult,
        })),
      ),
    }),
  ],
  [
    "copilot",
    (root, texts) => ({ [`~/.copilot/session-state/${SESSION}/events.jsonl`]: events(root, texts) }),
  ],
  ...["opencode", "kilo"].map((tool) => [
    tool,
    (root, texts) => ({ [`~/.local/share/${tool}/${tool}.db`]: sqlite(opencodeRows(root, texts)) }),
  ]),
  [
    "opencode",
    (directory, { prompt, read, kept, wrote }) => {
      const state = {
        input: { path: "a.cfg" },
        content: [{ type: "text", text: read }],
        metadata: { patch: kept },
      };
      const messages = [
        ["user", { text: prompt }],
        [
          "assistant",
          {
            content: [
              { type: "text", text: wrote },
              { type: "tool", name: "read", state },
            ],
          },
        ],
      ];
      return {
        "~/.local/share/opencode/opencode.db": sqlite(
          rows(
            "session_message",
            ...messages.map(([type, data]) => ({ session_id: SESSION, type, time_created: MS, data })),
          ) + rows("session_v2", { id: SESSION, directory }),
        ),
      };
    },
  ],
  [
    "cline",
    (cwd, texts) => ({
      [`~/.cline/data/sessions/${SESSION}/${SESSION}.json`]: json({ cwd, prompt: texts.kept }),
      [`~/.cline/data/sessions/${SESSION}/${SESSION}.messages.json`]: json({
        messages: blocks(texts, "read_files"),
      }),
    }),
  ],
  [
    "continue",
    (root, { prompt, read, kept, wrote }) => ({
      [`~/.continue/sessions/${SESSION}.json`]: json({
        workspaceDirectory: root,
        history: [
          { message: { role: "user", content: prompt }, editorState: kept },
          {
            message: { role: "assistant", content: wrote },
            toolCallStates: [
              {
                toolCallId: "1",
                toolCall: { function: { name: "Read", arguments: json({ filepath: "a.cfg" }) } },
                output: [{ content: read }],
              },
            ],
          },
        ],
      }),
    }),
  ],
  [
    "cursor",
    (root, { prompt, read, kept, wrote }) => ({
      "~/.config/Cursor/User/workspaceStorage/w/workspace.json": json({ folder: pathToFileURL(root) }),
      "~/.config/Cursor/User/workspaceStorage/w/state.vscdb": sqlite(
        rows("ItemTable", {
          key: "composer.composerData",
          value: { allComposers: [{ composerId: SESSION }] },
        }),
      ),
      "~/.config/Cursor/User/globalStorage/state.vscdb": sqlite(
        rows(
          "cursorDiskKV",
          ...[
            { type: 1, text: prompt, draft: kept },
            {
              type: 2,
              text: wrote,
              toolFormerData: {
                name: "read_file",
                rawArgs: json({ target_file: "a.cfg" }),
                result: json({ contents: read }),
              },
            },
          ].map((bubble, index) => ({
            key: `bubbleId:${SESSION}:${index}`,
            value: { ...bubble, createdAt: TIME },
          })),
        ),
      ),
    }),
  ],
  [
    "copilot",
    chatSession("json", (request, result, inputText) =>
      json({ requests: [{ ...request, result }], inputText }),
    ),
  ],
  [
    "copilot",
    chatSession("jsonl", (request, result, draft) =>
      lines(
        { kind: 0, v: { requests: [] } },
        { kind: 2, k: ["requests"], v: [request] },
        { kind: 1, k: ["requests", 0, "result"], v: result },
        { kind: 1, k: ["inputState", "inputText"], v: draft },
      ),
    ),
  ],
  ["roo", task("rooveterinaryinc.roo-cline")],
  ["cline", task("saoudrizwan.claude-dev")],
  ["kilo", task("kilocode.kilo-code")],
];
