/** A project's settings file over the user's one of the same name, as Gemini CLI and its forks have them. */
import type { JsonPath } from "../../text/json.js";
import type { ToolContext } from "./context.js";
import { type JsonFormat, JsonSettings } from "./settings-file.js";
import { type RightPlace, warnOfStrayLists } from "./stray-lists.js";

export interface LayeredSettings {
  readonly layers: readonly JsonSettings[];
  get(...path: JsonPath): unknown;
  /** One string counts as a list of one. */
  strings(...path: JsonPath): string[];
  /** For a switch that is on by default. These tools only warn of a wrong type, and go by JavaScript's truth. */
  isOn(...path: JsonPath): boolean;
}

export function layeredSettings(
  context: ToolContext,
  file: string,
  format: JsonFormat,
  place: RightPlace,
): LayeredSettings {
  const layers = [
    new JsonSettings(context, file, context.read(file), format),
    new JsonSettings(context, `~/${file}`, context.readOutside(`~/${file}`), format),
  ];
  for (const layer of layers) warnOfStrayLists(context, layer, place);
  const get = (...path: JsonPath): unknown =>
    layers.map((layer) => layer.get(...path)).find((value) => value !== undefined);
  return {
    layers,
    get,
    strings: (...path) => [get(...path)].flat().filter((item) => typeof item === "string"),
    isOn: (...path) => Boolean(get(...path) ?? true),
  };
}
