/** Puts the guard's entries in an agent's settings, renews them, and takes them out. */

import type { Agent, Hook } from "../../guard/agents/agent.js";
import { dig, itemsOf } from "../../support/data.js";
import { JSONC, type JsonPath, parseJson, valueAt } from "../../text/json.js";
import { addJsonKeys, appendToJsonList, removeFromJson, setJsonKeys } from "../../text/json-edit.js";
import { startsGuard } from "../../tools/kit/hook-site.js";
import { isEarlierCommand } from "./earlier.js";

const at = (text: string, ...path: JsonPath): unknown => valueAt(parseJson(text, JSONC).root, path);
const sizeOf = (value: unknown): number => Object.keys(Object(value)).length;

export interface PlacedHook {
  readonly path: JsonPath;
  readonly hook: unknown;
  /** The group that holds it, or else the hook again. */
  readonly entry: unknown;
}

/** Ours may have been moved in among the user's own. */
export function ownHooks(text: string): PlacedHook[] {
  const within = (list: unknown, path: JsonPath, group?: unknown): PlacedHook[] =>
    itemsOf(list).flatMap((item, index) => {
      if (!startsGuard(item)) return [];
      const inner = dig(item, "hooks");
      return inner
        ? within(inner, [...path, index, "hooks"], item)
        : { path: [...path, index], hook: item, entry: group ?? item };
    });
  return Object.entries(Object(at(text, "hooks"))).flatMap(([event, list]) => within(list, ["hooks", event]));
}

const entryOf = ({ commands, options, isGrouped }: Hook): object =>
  isGrouped ? { hooks: [{ ...options, ...commands }] } : { ...options, ...commands };

/** An earlier release's commands are renewed in place. Whatever the user has changed in a hook stays. */
export function withHooks(source: string, { tool, setup }: Agent, events: readonly string[]): string {
  if ("text" in setup) return setup.text;
  const { commands, version } = setup;
  let text =
    version === undefined || at(source, "version") !== undefined
      ? source
      : addJsonKeys(source, [], { version });
  for (const { path, hook } of ownHooks(text)) {
    const due = Object.entries(commands).filter(
      ([key]) => dig(hook, key) === undefined || isEarlierCommand(tool, dig(hook, key)),
    );
    text = setJsonKeys(text, path, Object.fromEntries(due));
  }
  for (const event of events)
    if (!startsGuard(at(text, "hooks", event)))
      text = appendToJsonList(text, ["hooks", event], [entryOf(setup)]);
  return text;
}

/** Nothing if the file is left with nothing to say. */
export function withoutHooks(source: string, { setup }: Agent): string | undefined {
  if ("text" in setup) return undefined;
  let text = source;
  for (let own = ownHooks(text).at(-1); own !== undefined; own = ownHooks(text).at(-1)) {
    const { path } = own;
    // A list or an object that held only this goes too, and so does a group, whatever else it says.
    const kept = path.findLastIndex(
      (step, depth) => depth === 0 || (step !== "hooks" && sizeOf(at(text, ...path.slice(0, depth))) > 1),
    );
    const edited = removeFromJson(text, path.slice(0, kept + 1));
    if (edited === text) break;
    text = edited;
  }
  return /^\s*\{\s*(?:"version":\s*1\s*)?\}\s*$/.test(text) ? undefined : text;
}
