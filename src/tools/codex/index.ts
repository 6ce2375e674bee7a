import { CtxguardError } from "../../errors.js";
import { ANCESTOR_GLOB } from "../../patterns/ancestor-glob.js";
import type { PathRule } from "../../patterns/dialect.js";
import { lineEndOf } from "../../text/lines.js";
import { parseToml } from "../../text/toml.js";
import type { ToolContext } from "../kit/context.js";
import { type Gate, onlyIf, stops } from "../kit/gates.js";
import { rulesGate } from "../kit/ignore-file.js";
import type { Tool } from "../tool.js";

const CONFIG = ".codex/config.toml";
const REMEDY = `Set no sandbox_mode anywhere; in ${CONFIG}, set default_permissions = "NAME" and put "PATH" = "deny" under [permissions.NAME.filesystem.":workspace_roots"].`;
const ROOT_TABLES = [":workspace_roots", ":project_roots"];

interface Config {
  readonly file: string;
  readonly lines: readonly string[];
  readonly values: unknown;
}

const dig = (value: unknown, ...keys: unknown[]): unknown =>
  keys.reduce((inner, key) => Object(inner)[String(key)], value);

function parseConfig(context: ToolContext, file: string, bytes: Buffer | undefined): Config[] {
  if (bytes === undefined) return [];
  const text = bytes.toString();
  const document = parseToml(text);
  if ("values" in document) return [{ file, lines: text.split("\n"), values: document.values }];
  const message = "Codex takes no rule from it: it is not valid TOML";
  context.warn({ code: "unparsable", file, line: document.faultLine, message });
  return [];
}

/** The project's config first, since it wins. */
function configsOf(context: ToolContext): Config[] {
  return [
    ...parseConfig(context, CONFIG, context.read(CONFIG)),
    ...parseConfig(context, `~/${CONFIG}`, context.readOutside(`~/${CONFIG}`)),
  ];
}

const profileOf = (configs: readonly Config[]): unknown =>
  configs.map(({ values }) => dig(values, "default_permissions")).find(Boolean);

function profileGate(context: ToolContext, configs: readonly Config[]): Gate {
  const entries = configs.flatMap(({ file, lines, values }) =>
    ROOT_TABLES.flatMap((table) =>
      Object.entries(Object(dig(values, "permissions", profileOf(configs), "filesystem", table))),
    ).map(([pattern, access]) => {
      const rule: PathRule = {
        pattern,
        file,
        line: lines.findIndex((line) => line.includes(pattern) && line.includes("=")) + 1 || 1,
      };
      return { rule, denies: access === "deny" || access === "none" };
    }),
  );
  const denials = entries.filter(({ denies }) => denies).map(({ rule }) => rule);
  for (const { file } of configs)
    context.lists.push({ file, dialect: ANCESTOR_GLOB, rules: denials.filter((rule) => rule.file === file) });
  const denied = rulesGate(context, ANCESTOR_GLOB, denials);
  const grants = entries.filter(({ denies }) => !denies).map(({ rule }) => rule);
  const granted = rulesGate(
    context,
    ANCESTOR_GLOB,
    grants.sort((a, b) => b.pattern.length - a.pattern.length),
  );
  return (path) => {
    const denial = denied(path);
    const grant = stops(denial) ? granted(path)?.source : undefined;
    const isReopened = grant !== undefined && grant.pattern.length > (denial?.source?.pattern.length ?? 0);
    return isReopened
      ? { verdict: "exposed", reason: "a more specific entry allows it", source: grant }
      : denial;
  };
}

/** Only adds to a profile that the project has: making one would change what else Codex may do. */
function addDenials(profile: unknown, text: string, patterns: readonly string[]): string {
  const headers = text.matchAll(
    /^\[permissions\."?([^\s".]+)"?\.filesystem\.["']:(?:workspace|project)_roots["']\].*(?:\r?\n|$)/gm,
  );
  const header = [...headers].find((match) => match[1] === profile);
  if (header === undefined)
    throw new CtxguardError(`it has no [table] of a permission profile to add to. ${REMEDY}`);
  const at = header.index + header[0].length;
  const lineEnd = lineEndOf(text);
  const added = patterns.map((pattern) => `${JSON.stringify(pattern)} = "deny"${lineEnd}`).join("");
  return text.slice(0, at) + (header[0].endsWith("\n") ? "" : lineEnd) + added + text.slice(at);
}

/** Codex reads through shell commands, so only its sandbox's permission profile can stop it. */
export const codex: Tool = {
  id: "codex",
  name: "Codex",
  markers: [".codex/", ".codexignore"],
  ruleFiles: [CONFIG],
  unreadFiles: { ".codexignore": "Codex has no ignore file" },
  checkedAgainst: "OpenAI's docs of December 2026",
  caveat: "Permission profiles are in beta, and a sandbox_mode in any config, or --sandbox, turns them off.",
  links: "target",
  remedy: REMEDY,
  load(context) {
    const configs = configsOf(context);
    const gate = profileGate(context, configs);
    const overriding = configs.find(
      ({ values }) =>
        dig(values, "sandbox_mode") ?? dig(values, "profiles", dig(values, "profile"), "sandbox_mode"),
    );
    if (overriding)
      return {
        read: () => ({
          verdict: "exposed",
          reason: `sandbox_mode in ${overriding.file} turns permission profiles off`,
        }),
      };
    return {
      read: onlyIf("the profile holds only if no config or flag of the user's sets a sandbox mode", gate),
    };
  },
  fixIn(context) {
    const profile = profileOf(configsOf(context));
    return {
      path: CONFIG,
      dialect: ANCESTOR_GLOB,
      add: (text, patterns) => addDenials(profile, text, patterns),
    };
  },
};
