/** What opencode and its fork Kilo share: read rules in a config, which search does not obey, and ripgrep's ignore files. */

import { posix } from "node:path";
import { compileEach } from "../../patterns/dialect.js";
import { escapeGlob } from "../../patterns/glob.js";
import { WILDCARD, wildcardTest } from "../../patterns/wildcard.js";
import { folderOf } from "../../project/paths.js";
import { dig } from "../../support/data.js";
import { decodeText } from "../../text/encoding.js";
import { JSONC, parseJson, valueAt } from "../../text/json.js";
import { addJsonKeys, appendToJsonList } from "../../text/json-edit.js";
import { ToolContext } from "../kit/context.js";
import { allOf, type Gate } from "../kit/gates.js";
import { AT_MENTIONS } from "../kit/imports.js";
import { ripgrepIgnores } from "../kit/ripgrep.js";
import type { RuleFile } from "../kit/rule-file.js";
import { type JsonFormat, JsonSettings } from "../kit/settings-file.js";
import { warnOfStrayLists } from "../kit/stray-lists.js";
import { type Loaded, loaded, loadedUnasked, namedBy, skillsIn } from "../kit/unasked.js";
import type { Channels } from "../tool.js";
import { AGENT_KEYS, agentsOf } from "./agents.js";
import { type Block, blocksOf, type Entry, entriesInOrder, type Holder, readEntries } from "./permissions.js";
import { configShape } from "./shape.js";

export interface Member {
  /** Its folder under `~/.config`. */
  readonly userFolder: string;
  /** Its folders in a project. */
  readonly homes: readonly string[];
  /** The project's configs, later ones winning. */
  readonly configs: readonly string[];
  /** It has a second version, which reads the same files in another way. */
  readonly hasVersion2?: boolean;
}

const READ = ["permission", "read"];
const DEFAULTS: readonly Entry[] = [
  { pattern: "*.env", action: "ask" },
  { pattern: "*.env.*", action: "ask" },
  { pattern: "*.env.example", action: "allow" },
];

interface Configs {
  readonly files: readonly JsonSettings[];
  /** As version 2 reads them: it leaves out a value that it does not like, and goes on. */
  readonly lenient: readonly JsonSettings[];
  /** Version 1 will not start with them, so only version 2 counts. */
  readonly needVersion2: boolean;
}

function hasPermissionList(bytes: Buffer | undefined): boolean {
  const values = bytes?.includes("permissions")
    ? valueAt(parseJson(decodeText(bytes), JSONC).root, [])
    : undefined;
  const agents = AGENT_KEYS.flatMap((key) => Object.values(Object(dig(values, key))));
  return [values, ...agents].some((holder) => dig(holder, "permissions") !== undefined);
}

function configsOf(context: ToolContext, { userFolder, configs, hasVersion2 = false }: Member): Configs {
  const names = ["config.json", ...configs.filter((file) => !file.includes("/"))];
  const user = names.map((name) => `${context.configHome()}/${userFolder}/${name}`);
  const found = [
    ...user.map((file) => [file, context.readOutside(file)] as const),
    ...configs.map((file) => [file, context.read(file)] as const),
  ];
  const needVersion2 = hasVersion2 && found.some(([, bytes]) => hasPermissionList(bytes));
  const parsed = (warned: ToolContext, shape?: JsonFormat["shape"]): JsonSettings[] =>
    found.flatMap(([file, bytes]) =>
      bytes?.toString().trim()
        ? new JsonSettings(warned, file, bytes, { ...JSONC, skipsBom: true, shape })
        : [],
    );
  const files = parsed(context, needVersion2 ? undefined : () => configShape(hasVersion2));
  const unheard = new ToolContext(context.toolName, context.project, context.settings, false);
  return { files, lenient: hasVersion2 ? parsed(unheard) : files, needVersion2 };
}

const holderOf = (config: JsonSettings): Holder => ({
  file: config.file,
  values: config.get(),
  lineAt: (path) => config.lineAt(...path),
});

/** For lint and near misses. A list's `!` stands for an entry that allows. */
function listRules(context: ToolContext, config: JsonSettings, needsVersion2: boolean): void {
  warnOfStrayLists(context, config, {
    known: [],
    place: 'permission.read, each set to "deny"',
    dialect: WILDCARD,
  });
  const holders = [holderOf(config)];
  const entries = (needsVersion2 ? entriesInOrder(holders) : readEntries(blocksOf(holders))).filter(
    ({ pattern }) => pattern !== "*" && !pattern.startsWith("!"),
  );
  const rules = entries.map(({ pattern, action, file, line }) => ({
    pattern: action === "allow" ? `!${pattern}` : pattern,
    file,
    line,
  }));
  context.lists.push({ file: config.file, dialect: WILDCARD, rules });
}

function readGate(context: ToolContext, entries: readonly Entry[], root: string): Gate {
  const compiled = compileEach(entries, wildcardTest, context.onFault);
  return (path) => {
    const matches = compiled.filter(({ test }) => test(root + path)).map(({ rule }) => rule as Entry);
    const { action, file, line = 1, pattern = "", written = pattern } = matches.at(-1) ?? {};
    const source = file === undefined ? undefined : { file, line, pattern: written };
    if (action === "deny") return { verdict: "excluded", reason: `a rule in ${file} covers it`, source };
    if (action === "ask")
      return { verdict: "conditional", reason: "it only asks before it reads the file", source };
    const isReopened = matches.some((entry) => entry.action === "deny");
    return isReopened ? { verdict: "exposed", reason: "a later entry allows it", source } : undefined;
  };
}

/** `{file:…}` puts a file's text in a setting. Only in an agent or a command does that reach the model. */
function namedIn(context: ToolContext, config: JsonSettings): Loaded[] {
  const prompts = JSON.stringify([...AGENT_KEYS, "command", "commands"].map((key) => config.get(key)));
  const inlined = Array.from(prompts.matchAll(/\{file:([^}]+)\}/g), ([, path = ""]) =>
    posix.join(folderOf(config.file), path),
  );
  const mentioned = AT_MENTIONS.pathsIn(
    ["command", "commands"]
      .flatMap((key) => Object.values(Object(config.get(key))))
      .map((command) => dig(command, "template"))
      .join("\n"),
  );
  return [
    {
      globs: config.strings("instructions").map((glob) => posix.normalize(glob)),
      namedBy: `instructions in ${config.file}`,
    },
    {
      globs: [...config.strings("skills"), ...config.strings("skills", "paths")].map((folder) =>
        posix.join(escapeGlob(folder), "**/SKILL.md"),
      ),
    },
    namedBy(context, `a prompt in ${config.file}`, [...inlined, ...mentioned]),
  ];
}

export function familyChannels(
  context: ToolContext,
  member: Member,
  first: readonly Block[] = [],
  alsoLoaded: readonly Loaded[] = [],
): Channels {
  const { files: configs, lenient, needVersion2 } = configsOf(context, member);
  for (const config of configs) listRules(context, config, needVersion2);
  const holders = configs.map(holderOf);
  const agents = agentsOf(context, lenient.map(holderOf), member.homes);
  const forEachAgent = (shared: readonly Entry[], own: readonly Entry[][], root: string): Gate =>
    allOf(
      readGate(context, [...DEFAULTS, ...shared], root),
      ...own
        .filter(({ length }) => length > 0)
        .map((each) => readGate(context, [...DEFAULTS, ...shared, ...each], root)),
    );
  // Outside git, version 1 matches a path from the root of the disk.
  const version1 = (): Gate =>
    forEachAgent(
      readEntries(blocksOf(holders, first)),
      agents.map((agent) => readEntries(blocksOf(agent))),
      context.project.repository ? "" : `${context.locations().project.slice(1)}/`,
    );
  const version2 = (): Gate =>
    forEachAgent(
      entriesInOrder(lenient.filter(({ file }) => !file.endsWith("/config.json")).map(holderOf)),
      agents.map(entriesInOrder),
      "",
    );
  const inHomes = (globs: string): string => member.homes.map((home) => `${home}/${globs}`).join(" ");
  return {
    read: needVersion2 ? version2() : member.hasVersion2 ? allOf(version1(), version2()) : version1(),
    index: ripgrepIgnores(context),
    unasked: loadedUnasked(
      context,
      loaded(`**/{AGENTS,CLAUDE,CONTEXT}.md ${inHomes("{agent,agents,mode,modes}/**")}`),
      loaded(inHomes("{command,commands}/**"), AT_MENTIONS),
      skillsIn(`.{claude,agents}/skills ${inHomes("{skill,skills}")}`),
      ...alsoLoaded,
      ...lenient.flatMap((config) => namedIn(context, config)),
    ),
  };
}

/** Rules go in the last of the configs that the project has, since that one wins, or else in the first. */
export function familyRuleFile(context: ToolContext, { configs: files, hasVersion2 }: Member): RuleFile {
  const path = files.findLast((file) => context.project.kindOf(file)) ?? (files[0] as string);
  const config = new JsonSettings(context, path, context.read(path), { ...JSONC, skipsBom: true });
  const taken = Object(config.get(...READ));
  // The list comes after all else in its file. It is never started, as version 1 would then not run.
  if (hasVersion2 && Array.isArray(config.get("permissions"))) {
    const denials = (patterns: readonly string[]): object[] =>
      patterns.map((resource) => ({ action: "read", resource, effect: "deny" }));
    const add: RuleFile["add"] = (text, patterns) =>
      appendToJsonList(text, ["permissions"], denials(patterns));
    return { path, dialect: WILDCARD, isBrokenBy: (pattern) => pattern.includes("{"), add };
  }
  return {
    path,
    dialect: WILDCARD,
    isBrokenBy: (pattern) => Object.hasOwn(taken, pattern) || pattern.includes("{"),
    add: (text, patterns) =>
      addJsonKeys(text, READ, Object.fromEntries(patterns.map((pattern) => [pattern, "deny"]))),
  };
}
