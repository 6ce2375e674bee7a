/** Puts the guard's entries in an agent's settings, and takes them out. */

import type { Agent } from "../../guard/agents/agent.js";
import { JSONC, type JsonPath, parseJson, valueAt } from "../../text/json.js";
import { addJsonKeys, appendToJsonList, removeFromJson } from "../../text/json-edit.js";
import { startsGuard } from "../../tools/kit/hook-site.js";

const at = (text: string, ...path: JsonPath): unknown => valueAt(parseJson(text, JSONC).root, path);
const sizeOf = (value: unknown): number => Object.keys(Object(value)).length;

/** An entry that is there already stays, with whatever the user has changed in it. */
export function withHooks(source: string, { setup }: Agent, events: readonly string[]): string {
  if ("plugin" in setup) return setup.plugin;
  const { entry, version } = setup;
  let text =
    version === undefined || at(source, "version") !== undefined
      ? source
      : addJsonKeys(source, [], { version });
  for (const event of events)
    if (!startsGuard(at(text, "hooks", event))) text = appendToJsonList(text, ["hooks", event], [entry]);
  return text;
}

/** Ours may have been moved in among the user's own hooks, which stay. */
function ownEntry(text: string): JsonPath | undefined {
  const within = (list: unknown, path: JsonPath): JsonPath | undefined => {
    const index = Array.isArray(list) ? list.findIndex(startsGuard) : -1;
    const inner: unknown = index < 0 ? undefined : Object((list as unknown[])[index]).hooks;
    return sizeOf(inner) > 1
      ? within(inner, [...path, index, "hooks"])
      : index < 0
        ? undefined
        : [...path, index];
  };
  return Object.entries(Object(at(text, "hooks")))
    .map(([event, list]) => within(list, ["hooks", event]))
    .findLast(Boolean);
}

/** Nothing if the file is left with nothing to say. */
export function withoutHooks(source: string, { setup }: Agent): string | undefined {
  if ("plugin" in setup) return undefined;
  let text = source;
  for (let path = ownEntry(text); path !== undefined; path = ownEntry(text)) {
    // A list or an object that held only this goes too.
    const kept = path.findLastIndex(
      (_, depth) => depth === 0 || sizeOf(at(text, ...path.slice(0, depth))) > 1,
    );
    const edited = removeFromJson(text, path.slice(0, kept + 1));
    if (edited === text) break;
    text = edited;
  }
  return /^\s*\{\s*(?:"version":\s*1\s*)?\}\s*$/.test(text) ? undefined : text;
}
