/** The agents that a project defines. An agent's own permissions come last, so they can undo the project's. */

import { nameOf } from "../../project/paths.js";
import { walk } from "../../project/walk.js";
import { groupBy } from "../../support/collections.js";
import { dig } from "../../support/data.js";
import { unlessBroken } from "../../support/errors.js";
import { decodeText } from "../../text/encoding.js";
import { parseYaml } from "../../text/yaml.js";
import type { ToolContext } from "../kit/context.js";
import type { Holder } from "./permissions.js";

export const AGENT_KEYS: readonly string[] = ["agent", "mode", "agents"];
const FOLDERS = ["agent", "agents", "mode", "modes"];

/** The tools forgive front matter that is not YAML, such as a colon in a description, so only these keys are parsed. */
const OUR_KEYS = /^(?:permissions?|tools|disabled?):.*(?:\r?\n(?:[ \t#-].*|(?=\r?\n)))*/gm;

function inMarkdown(context: ToolContext, file: string): Holder {
  const text = decodeText(context.peek(file) ?? Buffer.alloc(0));
  const frontMatter = /^---\r?\n([\s\S]*?)^---/m.exec(text)?.[1] ?? "";
  const yaml = (frontMatter.match(OUR_KEYS) ?? []).join("\n");
  return { file, values: unlessBroken(() => parseYaml(file, yaml).value, undefined), lineAt: () => 1 };
}

/** For each agent that is not turned off, all that is said of it. */
export function agentsOf(
  context: ToolContext,
  configs: readonly Holder[],
  homes: readonly string[],
): Holder[][] {
  const inConfigs = configs.flatMap(({ file, values, lineAt }) =>
    AGENT_KEYS.flatMap((key) =>
      Object.entries(Object(dig(values, key))).map(([name, agent]) => ({
        name,
        holder: { file, values: agent, lineAt: (path) => lineAt([key, name, ...path]) } satisfies Holder,
      })),
    ),
  );
  const folders = homes.flatMap((home) => FOLDERS.map((folder) => `${home}/${folder}`));
  const inFiles = walk(context.project, folders, {})
    .files.filter(({ path }) => path.endsWith(".md"))
    .map(({ path }) => ({ name: nameOf(path).slice(0, -".md".length), holder: inMarkdown(context, path) }));
  return Array.from(groupBy([...inConfigs, ...inFiles], ({ name }) => name).values(), (parts) =>
    parts.map(({ holder }): Holder => holder),
  ).filter(
    (holders) => !holders.some(({ values }) => (dig(values, "disable") ?? dig(values, "disabled")) === true),
  );
}
