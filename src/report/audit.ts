import type { AuditedSecret, AuditResult, Sighting, UnreadStore, Via } from "../audit/result.js";
import { groupBy } from "../support/collections.js";
import { plain } from "./escape.js";
import { toolName, toolNames } from "./phrases.js";
import { whereToRotate } from "./rotation.js";
import { counted, digits, listed, paragraphs, type Style } from "./style.js";
import { labelled } from "./text-parts.js";

const SHOWN_SIGHTINGS = 3;
const SHOWN_PLACES = 3;

const WAYS: Readonly<Record<Via, readonly [alone: string, withFile?: string]>> = {
  prompt: ["in a prompt"],
  read: ["in a file that it read", "when it read"],
  search: ["in the results of a search", "when it searched"],
  command: ["in a command's output", "when a command printed"],
  edit: ["in the result of an edit", "when it edited"],
  tool: ["in a tool's output"],
  context: ["in what it added by itself", "when it attached"],
  reply: ["at some time before the model repeated it"],
  record: ["in its own records"],
};

const WHY_UNREAD: Readonly<Record<UnreadStore, string>> = {
  "not-found": "No conversations were found on this machine for",
  "no-reader": "ctxguard cannot read the conversations of",
  unreadable: "Could not be read:",
  damaged: "Damaged, so that a part was searched only as text, or not at all:",
  "too-large": "Past the limit, so that a part was searched only as text, or not at all:",
  unopened: "In a format that ctxguard cannot open:",
};

const dayOf = (time: string): string => {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 16)
    .replace("T", " ");
};

function sightingText({ tool, time, via, path, isPartial, state, file }: Sighting): string {
  const [alone, withFile] = WAYS[via];
  const how = state === "stored" ? `in ${file}` : path && withFile ? `${withFile} ${path}` : alone;
  return `${toolName(tool)}, ${dayOf(time)}, ${how}${isPartial ? " (a part of it)" : ""}`;
}

const some = (items: readonly string[], most: number): string =>
  listed([...items.slice(0, most), ...(items.length > most ? [`${digits(items.length - most)} more`] : [])]);

function toDo({ state, inUse, sightings }: AuditedSecret): string {
  if (state === "stored" && sightings.some(({ via }) => via === "prompt"))
    return "It was typed in a prompt. Rotate it, unless the guard stopped that.";
  if (state === "stored")
    return "Nothing shows that it was sent. Delete that file if others can read this disk.";
  return inUse.length > 0 ? "Rotate it now." : "Revoke it, unless you have.";
}

function secretRows(style: Style, secret: AuditedSecret): string[] {
  const { state, inUse, sightings, key, name, preview, severity } = secret;
  const verdict = state === "stored" ? "excluded" : inUse.length > 0 ? "exposed" : "conditional";
  const alike = sightings.filter((each) => each.state === state);
  const title = `${key === undefined ? "" : `${key}: `}${name}${preview === "…" ? "" : ` (${preview})`}`;
  return [
    `${state === "stored" ? style.ink.dim("·") : style.mark(verdict)} ${style.ink.bold(plain(title))}  ${style.ink.dim(severity)}`,
    ...alike
      .slice(0, SHOWN_SIGHTINGS)
      .map((each, index) => labelled(style, index > 0 ? "" : `${state} by`, sightingText(each))),
    ...(alike.length > SHOWN_SIGHTINGS
      ? [labelled(style, "", `and more; it was met ${digits(secret.count)} times in all`)]
      : []),
    ...(inUse.length > 0
      ? [
          labelled(
            style,
            "in use",
            some(
              inUse.map(({ path, line }) => `${path}:${line}`),
              SHOWN_PLACES,
            ),
          ),
        ]
      : []),
    labelled(style, "to do", toDo(secret) + (state === "sent" ? whereToRotate([secret]) : "")),
  ];
}

function summaryText({ summary, tools, warnings }: AuditResult): string {
  const { sent, inUse, stored, conversations, incomplete } = summary;
  const isSure = !incomplete && !warnings.some(({ code }) => code === "unknown-form");
  const onlyStored = stored > 0 ? `; ${digits(stored)} only stored` : "";
  if (sent > 0)
    return `${counted(sent, "secret was", "secrets were")} sent, of which ${digits(inUse)} still in use${onlyStored}`;
  if (tools.length === 0 || conversations === 0)
    return `No conversation was read, so this says nothing of what was sent${onlyStored}`;
  return `No ${summary.accepted > 0 ? "new " : ""}secret was found to be sent in what ${isSure ? "was" : "could be"} read${onlyStored}`;
}

function asides({ summary, skipped, secrets, all }: AuditResult): string[] {
  const { accepted, newlyAccepted, madeUp } = summary;
  const isRotatable = secrets.some(({ state }) => state === "sent");
  return [
    ...(newlyAccepted === undefined ? [] : [`Accepted ${counted(newlyAccepted, "secret")} on this machine.`]),
    ...(accepted > (newlyAccepted ?? 0)
      ? [`Not shown: ${digits(accepted - (newlyAccepted ?? 0))} accepted before.`]
      : []),
    ...(madeUp > 0 ? [`Not shown: ${counted(madeUp, "value")} that a model made up.`] : []),
    ...Array.from(
      groupBy(skipped, ({ reason }) => reason),
      ([reason, group]) => {
        const names = group.map(({ agent, file }) => (file === undefined ? agent : `${file} (${agent})`));
        return `${WHY_UNREAD[reason]} ${some(names, group[0]?.file === undefined ? names.length : SHOWN_PLACES * 3)}.`;
      },
    ),
    ...(all ? [] : ["For the conversations of your other projects, add --all."]),
    ...(isRotatable
      ? [
          `Once a key is rotated, \`ctxguard audit${all ? " --all" : ""} --accept\` takes it off this list. \`ctxguard guard install --user\` keeps the next one from being sent.`,
        ]
      : []),
  ];
}

export function auditText(result: AuditResult, style: Style): string {
  const { secrets, summary, tools, all, warnings, failed } = result;
  const read = `Read ${counted(summary.conversations, "conversation")} of ${all ? "every project" : "this project"}${tools.length > 0 ? `, in the stores of ${toolNames(tools)}` : ""}`;
  const notes = Array.from(
    groupBy(warnings, ({ message }) => message),
    ([message, group]) => {
      const files = group.flatMap(({ file }) => file ?? []);
      return style.wrap(
        plain(files.length > 0 ? `${some(files, SHOWN_PLACES)}: ${message}` : message),
        "warning: ",
        style.ink.yellow,
      );
    },
  );
  return paragraphs([style.aside(read)], ...secrets.map((secret) => secretRows(style, secret)), notes, [
    style.ink.bold(
      failed ? style.paint("exposed", style.wrap(summaryText(result))) : style.wrap(summaryText(result)),
    ),
    ...asides(result).map((text) => style.wrap(plain(text))),
  ]);
}
