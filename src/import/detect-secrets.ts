/** Turns detect-secrets' baseline, with its exclusions, into ours. */

import type { Secret } from "../secrets/secret.js";
import { dig, isTable } from "../support/data.js";
import { sha1 } from "../support/hash.js";
import { parseJson, valueAt } from "../text/json.js";
import { SettingsError } from "../text/yaml.js";
import { asProjectPath, type Carried, listIn, textsIn } from "./carried.js";

const EXCLUDING: Readonly<Record<string, string>> = { file: "pathRegex", line: "line", secret: "value" };
/** Its own judgement of what is no secret, where ctxguard has its own. */
const OWN_FILTER = /^detect_secrets\.filters\.(?:heuristic|common|allowlist|gibberish)\./;
const EDGE = /["'`\s=:@,;()<>[\]{}/]/;
const REACH = 200;

/** The texts that it may have taken for this value: it cuts some shorter and some longer, and knows a private key by its BEGIN words. */
function* cutsOf({ start, end }: Secret, lines: readonly string[]): Generator<string> {
  const line = lines[start.line - 1] ?? "";
  const [from, to] = [start.column - 1, end.line === start.line ? end.column - 1 : line.length];
  const header = /BEGIN [A-Z\d ]+/.exec(line.slice(from, to))?.[0];
  if (header !== undefined) yield header;
  const edges: number[] = [from, to, 0, line.length];
  for (let at = Math.max(0, from - REACH); at < Math.min(line.length, to + REACH); at++)
    if (EDGE.test(line[at] as string)) edges.push(at, at + 1);
  for (const first of edges)
    for (const last of edges)
      if (2 * (Math.min(last, to) - Math.max(first, from)) > to - from) yield line.slice(first, last);
}

const hashes = new WeakMap<Secret, ReadonlySet<string>>();

function hashesOf(secret: Secret, lines: () => readonly string[]): ReadonlySet<string> {
  const known = hashes.get(secret) ?? new Set(Array.from(cutsOf(secret, lines()), (text) => sha1(text)));
  hashes.set(secret, known);
  return known;
}

function carryExclusions(file: string, baseline: unknown, carried: Carried): void {
  const exclude = (kind: string, patterns: unknown): void => {
    for (const pattern of textsIn(patterns))
      carried.allowTracked(file, `an excluded ${kind}`, { [EXCLUDING[kind] as string]: pattern });
  };
  // Before version 1.
  exclude("file", dig(baseline, "exclude", "files") ?? dig(baseline, "exclude_regex"));
  exclude("line", dig(baseline, "exclude", "lines"));
  for (const filter of listIn(dig(baseline, "filters_used"))) {
    const path = String(dig(filter, "path"));
    const kind = /\.regex\.should_exclude_(file|line|secret)$/.exec(path)?.[1];
    if (kind !== undefined) exclude(kind, dig(filter, "pattern"));
    else if (!OWN_FILTER.test(path))
      carried.leave(
        file,
        `filter ${path}`,
        "ctxguard runs no code and reads no word list of another scanner",
      );
  }
  const plugins = listIn(dig(baseline, "plugins_used")).filter((plugin) => dig(plugin, "path") !== undefined);
  for (const plugin of plugins)
    carried.leave(file, `plugin ${dig(plugin, "name")}`, "it is Python; write its regex under rules");
}

export function carryDetectSecrets(file: string, source: string, carried: Carried): void {
  const { root, fault } = parseJson(source);
  if (fault) throw new SettingsError(file, fault.line, fault.cause);
  const baseline = valueAt(root, []);
  const results = dig(baseline, "results");
  if (!isTable(results))
    throw new SettingsError(file, 1, "it has no results, as detect-secrets' baseline does");
  carryExclusions(file, baseline, carried);
  for (const [name, list] of Object.entries(results)) {
    const path = asProjectPath(name);
    const confirmed = listIn(list).flatMap((entry) =>
      dig(entry, "is_secret") === true ? String(dig(entry, "hashed_secret")) : [],
    );
    for (const entry of listIn(list)) {
      const what = `${path}:${Number(dig(entry, "line_number")) || 1}`;
      const hash = String(dig(entry, "hashed_secret"));
      // Two of its plugins may have cut one value in two ways.
      const covers = (secret: Secret, lines: () => readonly string[]): boolean =>
        hashesOf(secret, lines).has(hash) && !confirmed.some((each) => hashesOf(secret, lines).has(each));
      if (confirmed.includes(hash)) carried.leave(file, what, "it is marked as a real secret");
      else carried.accepted.push({ file, what, path, covers });
    }
  }
}
