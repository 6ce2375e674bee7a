/** What opencode and its fork Kilo share: read rules in a config, which search does not obey, and ripgrep's ignore files. */
import { posix } from "node:path";
import { compileEach } from "../../patterns/dialect.js";
import { escapeGlob } from "../../patterns/glob.js";
import { WILDCARD, wildcardTest } from "../../patterns/wildcard.js";
import { folderOf } from "../../project/paths.js";
import { JSONC } from "../../text/json.js";
import { addJsonKeys } from "../../text/json-edit.js";
import type { ToolContext } from "../kit/context.js";
import { allOf, type Gate } from "../kit/gates.js";
import { AT_MENTIONS } from "../kit/imports.js";
import { ripgrepIgnores } from "../kit/ripgrep.js";
import type { RuleFile } from "../kit/rule-file.js";
import { JsonSettings } from "../kit/settings-file.js";
import { dig } from "../kit/shapes.js";
import { warnOfStrayLists } from "../kit/stray-lists.js";
import { type Loaded, loaded, loadedUnasked, namedBy, skillsIn } from "../kit/unasked.js";
import type { Channels } from "../tool.js";
import { agentsOf } from "./agents.js";
import { type Block, blocksOf, type Entry, type Holder, readEntries } from "./permissions.js";
import { configShape } from "./shape.js";

export interface Member {
  /** Its folder under `~/.config`. */
  readonly userFolder: string;
  /** Its folders in a project. */
  readonly homes: readonly string[];
  /** The project's configs, later ones winning. */
  readonly configs: readonly string[];
}

const READ = ["permission", "read"];
const DEFAULTS: readonly Entry[] = [
  { pattern: "*.env", action: "ask" },
  { pattern: "*.env.*", action: "ask" },
  { pattern: "*.env.example", action: "allow" },
];

function configsOf(context: ToolContext, { userFolder, configs }: Member): JsonSettings[] {
  const names = ["config.json", ...configs.filter((file) => !file.includes("/"))];
  const user = names.map((name) => `${context.configHome()}/${userFolder}/${name}`);
  const found = [
    ...user.map((file) => [file, context.readOutside(file)] as const),
    ...configs.map((file) => [file, context.read(file)] as const),
  ];
  const format = { ...JSONC, skipsBom: true, shape: configShape };
  return found.flatMap(([file, bytes]) =>
    bytes?.toString().trim() ? new JsonSettings(context, file, bytes, format) : [],
  );
}

const holderOf = (config: JsonSettings): Holder => ({
  file: config.file,
  values: config.get(),
  lineAt: (path) => config.lineAt(...path),
});

/** For lint and near misses. A list's `!` stands for an entry that allows. */
function listRules(context: ToolContext, config: JsonSettings): void {
  warnOfStrayLists(context, config, {
    known: [],
    place: 'permission.read, each set to "deny"',
    dialect: WILDCARD,
  });
  const entries = readEntries(blocksOf([holderOf(config)])).filter(
    ({ pattern }) => pattern !== "*" && !pattern.startsWith("!"),
  );
  const rules = entries.map(({ pattern, action, file, line }) => ({
    pattern: action === "allow" ? `!${pattern}` : pattern,
    file,
    line,
  }));
  context.lists.push({ file: config.file, dialect: WILDCARD, rules });
}

function readGate(context: ToolContext, entries: readonly Entry[]): Gate {
  const compiled = compileEach(entries, wildcardTest, context.onFault);
  const root = context.project.repository ? "" : `${context.locations().project.slice(1)}/`;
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
  const prompts = JSON.stringify(["agent", "mode", "command"].map((key) => config.get(key)));
  const inlined = Array.from(prompts.matchAll(/\{file:([^}]+)\}/g), ([, path = ""]) =>
    posix.join(folderOf(config.file), path),
  );
  const mentioned = AT_MENTIONS.pathsIn(
    Object.values(Object(config.get("command")))
      .map((command) => dig(command, "template"))
      .join("\n"),
  );
  return [
    {
      globs: config.strings("instructions").map((glob) => posix.normalize(glob)),
      namedBy: `instructions in ${config.file}`,
    },
    {
      globs: config.strings("skills", "paths").map((folder) => posix.join(escapeGlob(folder), "**/SKILL.md")),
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
  const configs = configsOf(context, member);
  for (const config of configs) listRules(context, config);
  const holders = configs.map(holderOf);
  const shared = [...DEFAULTS, ...readEntries(blocksOf(holders, first))];
  const agents = agentsOf(context, holders, member.homes).map((agent) => readEntries(blocksOf(agent)));
  const inHomes = (globs: string): string => member.homes.map((home) => `${home}/${globs}`).join(" ");
  return {
    read: allOf(
      readGate(context, shared),
      ...agents.filter((own) => own.length > 0).map((own) => readGate(context, [...shared, ...own])),
    ),
    index: ripgrepIgnores(context),
    unasked: loadedUnasked(
      context,
      loaded(`**/{AGENTS,CLAUDE,CONTEXT}.md ${inHomes("{agent,agents,mode,modes}/**")}`),
      loaded(inHomes("{command,commands}/**"), AT_MENTIONS),
      skillsIn(`.{claude,agents}/skills ${inHomes("{skill,skills}")}`),
      ...alsoLoaded,
      ...configs.flatMap((config) => namedIn(context, config)),
    ),
  };
}

/** Rules go in the last of `files` that the project has, since that one wins, or else in the first. */
export function familyRuleFile(context: ToolContext, files: readonly string[]): RuleFile {
  const path = files.findLast((file) => context.project.kindOf(file)) ?? (files[0] as string);
  const taken = Object(
    new JsonSettings(context, path, context.read(path), { ...JSONC, skipsBom: true }).get(...READ),
  );
  return {
    path,
    dialect: WILDCARD,
    isBrokenBy: (pattern) => Object.hasOwn(taken, pattern) || pattern.includes("{"),
    add: (text, patterns) =>
      addJsonKeys(text, READ, Object.fromEntries(patterns.map((pattern) => [pattern, "deny"]))),
  };
}
