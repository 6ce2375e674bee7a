/** The build makes the tables for the built-in rules, which would take a hook longer than its search. An owner is a rule's index. */
import { readFileSync } from "node:fs";
import { assetPath } from "../../../support/assets.js";
import type { Rule } from "../../rules/rule.js";
import { type KeywordTables, tablesFor } from "./keywords.js";

export const TABLE_FIELDS = ["keywords", "context"] as const;
export type TableField = (typeof TABLE_FIELDS)[number];

/** The owners as a line of JSON, and then the bytes. A rule with keywords is not looked for by its context. */
export function tableFile(rules: readonly Rule[], field: TableField): Buffer {
  const keywords = rules.flatMap((rule, owner) =>
    rule.path === undefined && (field === "keywords" || rule.keywords === undefined)
      ? (rule[field] ?? []).map((text) => ({ text, owner }))
      : [],
  );
  const { owners, bytes } = tablesFor(keywords);
  return Buffer.concat([Buffer.from(`${JSON.stringify(owners)}\n`), bytes]);
}

export function builtTables(field: TableField): KeywordTables<number> {
  const file = readFileSync(assetPath(`${field}.bin`));
  const end = file.indexOf(10);
  return { owners: JSON.parse(file.toString("latin1", 0, end)), bytes: file.subarray(end + 1) };
}
