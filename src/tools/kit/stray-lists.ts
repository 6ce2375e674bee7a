/** Finds lists of paths that stand in a tool's settings under a key that the tool does not read. */
import type { Dialect } from "../../patterns/dialect.js";
import { GIT } from "../../patterns/gitignore.js";
import { readLeniently } from "../../patterns/intent.js";
import type { JsonPath } from "../../text/json.js";
import type { ToolContext } from "./context.js";
import type { JsonSettings } from "./settings-file.js";

/** Tested on a key in lower case, without separators. */
const DENYING_KEY =
  /^(?:deny|denied|block(?:ed)?|disallow(?:ed)?|forbidden|private|ignored?|exclude[ds]?|exclusions|filescanexclusions)(?:list|files?|paths?|patterns?|rules|reads?|globs)?$|^disallowedtools$/;
/** Elsewhere such a key is some plugin's, or about something other than files. */
const PARENTS: readonly JsonPath[] = [
  [],
  ["permissions"],
  ["permission"],
  ["fileFiltering"],
  ["context", "fileFiltering"],
];

export interface RightPlace {
  /** The keys that the tool does read, with dots between their parts. */
  readonly known: readonly string[];
  /** Where a rule belongs, in words. */
  readonly place: string;
  readonly dialect: Dialect;
}

export function warnOfStrayLists(
  context: ToolContext,
  settings: JsonSettings,
  { known, place, dialect }: RightPlace,
): void {
  const paths = PARENTS.flatMap((parent) =>
    Object.keys(Object(settings.get(...parent)))
      .filter((key) => DENYING_KEY.test(key.toLowerCase().replace(/[_-]/g, "")))
      .map((key) => [...parent, key]),
  );
  for (const path of paths.filter((each) => !known.includes(each.join(".")))) {
    const items = settings.strings(...path);
    if (items.length === 0) continue;
    const cause = `${context.toolName} is not known to read ${path.join(".")}`;
    const isWrapped = dialect.unwrap !== undefined && items.some((item) => /^\w+\(/.test(item));
    settings.rules(path, isWrapped ? dialect : GIT, cause);
    const [form] = items
      .flatMap(
        (item) =>
          readLeniently((isWrapped ? dialect.unwrap?.(item) : item) ?? "", context.project.root).intents,
      )
      .flatMap((intent) => dialect.express(intent));
    context.warn({
      code: "never-read",
      file: settings.file,
      line: settings.lineAt(...path),
      message: `this list has no effect: ${cause}; put its rules in ${place}${form === undefined ? "" : `, as in "${form}"`}`,
    });
  }
}
