/** opencode's `permission` blocks, merged as it merges them. Order counts, and a key keeps the place where it first stood. */

import type { PathRule } from "../../patterns/dialect.js";
import { compileEach } from "../../patterns/dialect.js";
import { wildcardTest } from "../../patterns/wildcard.js";
import { dig, isTable, itemsOf } from "../../support/data.js";
import type { JsonPath } from "../../text/json.js";

export interface Entry extends PathRule {
  readonly action: unknown;
  /** The pattern as its file has it, if the tool rewrites it. */
  readonly written?: string;
}

/** By tool: one entry for every path, or entries by pattern. */
export type Block = ReadonlyMap<string, Entry | ReadonlyMap<string, Entry>>;

/** A config, or an agent's part of one. */
export interface Holder {
  readonly file: string;
  readonly values: unknown;
  lineAt(path: JsonPath): number | undefined;
}

function blockAt({ file, values, lineAt }: Holder, key: "permission" | "tools"): Block {
  const value = dig(values, key);
  const entry = (pattern: string, action: unknown, ...path: string[]): Entry => ({
    pattern,
    action: typeof action === "boolean" ? (action ? "allow" : "deny") : action,
    file,
    line: lineAt([key, ...path]) ?? 1,
  });
  if (typeof value === "string") return new Map([["*", entry("*", value)]]);
  return new Map(
    Object.entries(isTable(value) ? value : {}).map(([tool, rule]) => [
      tool,
      isTable(rule)
        ? new Map(
            Object.entries(rule).map(([pattern, action]) => [pattern, entry(pattern, action, tool, pattern)]),
          )
        : entry("*", rule, tool),
    ]),
  );
}

/** The older `tools` switches lose to `permission`, but set the order of its keys. */
export const blocksOf = (holders: readonly Holder[], first: readonly Block[] = []): Block[] => [
  ...holders.map((holder) => blockAt(holder, "tools")),
  ...first,
  ...holders.map((holder) => blockAt(holder, "permission")),
];

const namesRead = (pattern: string): boolean =>
  compileEach([{ pattern }], wildcardTest, undefined).some(({ test }) => test("read"));

/** The entries that bind the read tool, of which the last that matches wins. */
export function readEntries(blocks: readonly Block[]): Entry[] {
  const merged = new Map<string, Entry | ReadonlyMap<string, Entry>>();
  for (const [tool, rule] of blocks.flatMap((block) => [...block])) {
    const earlier = merged.get(tool);
    merged.set(tool, earlier instanceof Map && rule instanceof Map ? new Map([...earlier, ...rule]) : rule);
  }
  return [...merged]
    .filter(([tool]) => namesRead(tool))
    .flatMap(([, rule]) => ("action" in rule ? [rule] : [...rule.values()]));
}

function listedEntries({ file, values, lineAt }: Holder): Entry[] {
  return itemsOf(dig(values, "permissions")).flatMap((rule, index) => {
    const { action, resource, effect } = Object(rule);
    const binds = typeof action === "string" && typeof resource === "string" && namesRead(action);
    return binds
      ? { pattern: resource, action: effect, file, line: lineAt(["permissions", index, "resource"]) ?? 1 }
      : [];
  });
}

/** opencode 2 merges nothing: each file's `tools`, `permission` and `permissions` follow one another. */
export const entriesInOrder = (holders: readonly Holder[]): Entry[] =>
  holders
    .flatMap((holder) => [
      ...blocksOf([holder]).flatMap((block) => readEntries([block])),
      ...listedEntries(holder),
    ])
    .filter(({ action }) => action === "allow" || action === "ask" || action === "deny");
