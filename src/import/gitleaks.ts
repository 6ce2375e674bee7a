/** Turns gitleaks' rules, allowlists and ignore file into ours. */

import { escapeRegex } from "../patterns/regex.js";
import { builtInRules } from "../secrets/rules/built-in.js";
import { splitLines } from "../text/lines.js";
import { asProjectPath, type Carried, faultOf, textsIn, type Written } from "./carried.js";
import { counterpartsOf, isGeneral, isOldCopy } from "./counterparts.js";
import { type GitleaksConfig, type GitleaksRule, type Table, tablesIn } from "./gitleaks-config.js";
import { keywordOf, withSecretGroup } from "./patterns.js";

const TARGET_FIELDS: Readonly<Record<string, string>> = { secret: "value", match: "match", line: "line" };
const ALLOWLIST_KEYS =
  /^(?:description|commits|paths?|files?|regex(?:es)?|regextarget|stopwords|condition|targetrules)$/;
const STOPWORDS_AN_ENTRY = 100;
const LONGEST_NAME = 80;

const anyOf = (regexes: readonly string[]): string =>
  regexes.length === 1 ? regexes.join() : regexes.map((each) => `(?:${each})`).join("|");

function stopwordRegexes(words: readonly string[]): string[] {
  const regexes: string[] = [];
  for (let at = 0; at < words.length; at += STOPWORDS_AN_ENTRY)
    regexes.push(
      `(?i)${words
        .slice(at, at + STOPWORDS_AN_ENTRY)
        .map(escapeRegex)
        .join("|")}`,
    );
  return regexes;
}

/** `rule` has the ids that it is for; nothing if it is for all. */
function carryAllowlist(
  file: string,
  what: string,
  list: Table,
  rule: readonly string[] | undefined,
  carried: Carried,
): void {
  for (const key of Object.keys(list).filter((each) => !ALLOWLIST_KEYS.test(each)))
    carried.leave(file, `${what}: ${key}`, "ctxguard does not know this key");
  const field = TARGET_FIELDS[textsIn(list.regextarget)[0] ?? "secret"] ?? "value";
  const tests = [
    ["pathRegex", [list.paths, list.path, list.files, list.file].flatMap(textsIn)],
    [field, [list.regexes, list.regex].flatMap(textsIn)],
    ["value", stopwordRegexes(textsIn(list.stopwords))],
  ] as const;
  const given = tests.filter(([, regexes]) => regexes.length > 0);
  const commits = textsIn(list.commits);
  const common = { rule: rule?.length === 1 ? rule[0] : rule, reason: textsIn(list.description)[0] };
  if (/^(?:and|&&)$/i.test(String(list.condition)) && given.length + Math.sign(commits.length) > 1) {
    const entry: Record<string, string> = {};
    for (const [key, regexes] of given)
      entry[key] = key in entry ? `^(?=[^]*?(?:${entry[key]}))[^]*?(?:${anyOf(regexes)})` : anyOf(regexes);
    if (commits.length > 0)
      carried.leave(file, what, "it holds only in certain commits and under another condition too");
    else carried.allowTracked(file, what, { ...entry, ...common });
    return;
  }
  for (const [key, regexes] of given)
    for (const regex of regexes) carried.allowTracked(file, `${what}: a regex`, { [key]: regex, ...common });
  for (const commit of commits)
    carried.accepted.push({
      file,
      what: `${what}: commit ${commit.slice(0, 7)}`,
      commit,
      covers: (secret) => rule?.includes(secret.rule) ?? true,
    });
}

function writtenRule(id: string, fields: Table, regex: string): Written {
  const [range = {}] = tablesIn(fields.entropies);
  const given = textsIn(fields.keywords);
  const keywords = given.length > 0 ? given : textsIn(keywordOf(regex));
  const [name] = textsIn(fields.description);
  return {
    id,
    name: name !== undefined && name.length <= LONGEST_NAME ? name : undefined,
    pattern: withSecretGroup(regex, Number(fields.secretgroup ?? fields.reportgroup ?? range.group ?? 0)),
    // A keyword only spares work, so a rule finds no less without them.
    keywords: keywords.length > 0 && /^[ -~]+$/.test(keywords.join()) ? [...new Set(keywords)] : undefined,
    path: [fields.path, fields.file].flatMap(textsIn)[0],
    entropy: Number(fields.entropy ?? range.min) || undefined,
    insideWords: true,
  };
}

function whyNotCarried({ id, fields }: GitleaksRule, isCopy: boolean): string | undefined {
  if (textsIn(fields.regex).length === 0)
    return "it goes by a file's name alone; list such files under protect";
  if (fields.skipreport === true || fields.required !== undefined)
    return "it works only together with another rule";
  if (isGeneral({ id }) && (isCopy || id === "generic-api-key"))
    return "it is for any secret at all, and ctxguard's own rules do that with less noise";
  if (isCopy && counterpartsOf(id).length > 0)
    return "it seems to be an old copy of one of gitleaks' own, and ctxguard has rules for that provider";
  return undefined;
}

/** Returns the id that it has here; nothing if it is left out. */
function carryRule(file: string, rule: GitleaksRule, isCopy: boolean, carried: Carried): string | undefined {
  const taken = new Set([...builtInRules(), ...carried.rules].map(({ id }) => id));
  let ownId = rule.id;
  for (let count = 2; taken.has(ownId); count++) ownId = `${rule.id}-${count}`;
  const written = writtenRule(ownId, rule.fields, textsIn(rule.fields.regex)[0] ?? "");
  const why = whyNotCarried(rule, isCopy) ?? faultOf({ rules: [written] });
  if (why === undefined) carried.rules.push(written);
  else carried.leave(file, `rule ${rule.id}`, why);
  return why === undefined ? ownId : undefined;
}

/** Such an entry only adds an allowlist to one of gitleaks' own rules. */
const isAddition = ({ fields }: GitleaksRule, { usesDefault }: GitleaksConfig): boolean =>
  usesDefault && fields.regex === undefined && (fields.path ?? fields.file) === undefined;

export function carryGitleaksConfig(file: string, config: GitleaksConfig, carried: Carried): void {
  const isCopy = isOldCopy(config);
  const ownIds = new Map<string, string>();
  const carryFor = (id: string, what: string, list: Table): void => {
    const ids = ownIds.has(id) ? [ownIds.get(id) as string] : counterpartsOf(id);
    if (ids.length > 0) carryAllowlist(file, what, list, ids, carried);
    else carried.leave(file, what, `ctxguard has no rule like ${id}`);
  };
  for (const rule of config.rules) {
    const { id, allowlists } = rule;
    if (!isAddition(rule, config)) {
      const ownId = carryRule(file, rule, isCopy, carried);
      if (ownId === undefined) continue;
      ownIds.set(id, ownId);
    } else if (allowlists.length === 0)
      carried.leave(file, `rule ${id}`, "it adjusts one of gitleaks' own rules");
    for (const list of allowlists) carryFor(id, `the allowlist of ${id}`, list);
  }
  for (const [index, list] of config.allowlists.entries()) {
    const what = `allowlist ${index + 1}`;
    const targets = textsIn(list.targetrules);
    if (targets.length === 0) carryAllowlist(file, what, list, undefined, carried);
    for (const id of targets) carryFor(id, what, list);
  }
}

const FINGERPRINT = /^(?:([\da-f]{40}|[\da-f]{64}):)?(.+):[^:]+:(\d+)$/;

/** The rule ids there are gitleaks' own, so an entry goes by its path and line. */
export function carryGitleaksIgnore(file: string, source: string, carried: Carried): void {
  for (const [index, text] of splitLines(source).entries()) {
    const entry = text.trim();
    if (entry === "" || entry.startsWith("#")) continue;
    const what = `line ${index + 1}`;
    const [, commit, path, line] = FINGERPRINT.exec(entry) ?? [];
    if (path === undefined) carried.leave(file, what, "it is not of the form path:rule:line");
    else
      carried.accepted.push({
        file,
        what,
        commit,
        path: asProjectPath(path),
        covers: ({ start, inside }) => start.line === Number(line) && inside === undefined,
      });
  }
}
