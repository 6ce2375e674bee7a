/** What a person must still do before a program gets its secrets from the env file. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { asBytes } from "../project/paths.js";
import { policyOf } from "../reading/source-files.js";
import { lessonOf } from "../secrets/known/sources.js";
import { Source } from "../secrets/search/source.js";
import type { Session } from "../session/session.js";
import { languageOf } from "./languages.js";
import type { Move } from "./move.js";
import type { Plan } from "./plan.js";

const READ_BY_OTHERS = 0o044;

/** `unwritten` are the rule files that could not be written. */
export function nextSteps(
  { project, config }: Session,
  { store, drafts, moves }: Plan,
  unwritten: readonly string[],
): string[] {
  if (moves.length === 0) return [];
  const { path, text } = store.draft;
  const { known } = lessonOf(policyOf(project, config), Source.of(text, path), true);
  const isKnown = ({ value }: Move): boolean => known.some((each) => asBytes(value).includes(each.value));
  const mode = statSync(join(project.root, path), { throwIfNoEntry: false })?.mode ?? 0;
  const steps = [
    ...drafts.flatMap((draft) => languageOf(draft.path, draft.text).setUp?.replaceAll("FILE", path) ?? []),
    `Set ${[...new Set(moves.map(({ name }) => name))].join(", ")} wherever else this runs: in CI, in production and for your teammates.`,
    ...moves.flatMap((move) => {
      const { name, value, misreadBy } = move;
      return [
        ...(move.isShared ? [`Other code reads ${name} too, and will now get this value.`] : []),
        ...(move.isCompared
          ? [
              `${move.path} compares ${name} with something. Make it stop if ${name} is not set, or a missing value would match.`,
            ]
          : []),
        ...(misreadBy.length > 0
          ? [`As it stands in ${path}, ${name} would be misread by ${misreadBy.join(" and ")}.`]
          : []),
        ...((process.env[name] ?? value) === value
          ? []
          : [`Your environment has another ${name}, which wins over ${path}.`]),
        ...(isKnown(move)
          ? []
          : [
              `As ${name}, a scan and the guard may not know it for a secret; a name that ends in _SECRET or _PASSWORD tells them.`,
            ]),
      ];
    }),
    ...(unwritten.length > 0
      ? [`Run \`ctxguard fix ${path}\`: ${unwritten.join(", ")} could not be written.`]
      : []),
    ...(mode & READ_BY_OTHERS && process.platform !== "win32"
      ? [`Other users of this machine can read ${path}; run \`chmod 600 ${path}\`.`]
      : []),
  ];
  return [...new Set(steps)];
}
