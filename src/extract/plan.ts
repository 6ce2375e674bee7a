import { isGitConfig } from "../project/git-config.js";
import { type Detector, reported } from "../secrets/detector.js";
import { asText } from "../secrets/rules/words.js";
import { Source } from "../secrets/search/source.js";
import { digestOf, type Secret } from "../secrets/secret.js";
import type { Session } from "../session/session.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { appendLines, lineFinder } from "../text/lines.js";
import { Draft } from "./draft.js";
import { variablesIn } from "./env-file.js";
import { type LeftSecret, type Move, moveAll, type Wishes } from "./move.js";
import type { Store } from "./store.js";
import { isOnLine, type Targets } from "./targets.js";

export interface Plan {
  readonly store: Store;
  /** The other files that change. */
  readonly drafts: readonly Draft[];
  readonly moves: readonly Move[];
  readonly left: readonly LeftSecret[];
}

function openToEdit({ project }: Session, path: string, secrets: readonly Secret[]): Draft | string {
  if (isGitConfig(path)) return "it is in git's config; let a credential helper keep it";
  if (secrets.some(({ inside }) => inside !== undefined))
    return "it is inside an archive, a document or a database";
  try {
    return new Draft(project, path);
  } catch (error) {
    return `the file cannot be edited: ${causeOf(error)}`;
  }
}

/** Each file is read again here, and its secrets found again, in case it has changed since the scan. */
export function plan(
  { surveyed, secrets }: Targets,
  store: Store,
  detector: Detector,
  options: Wishes & { readonly paths: readonly string[] },
): Plan {
  const { session } = surveyed.target;
  const to = store.path;
  const drafts = new Map<string, Draft>();
  const results = [...secrets].flatMap(([path, wanted]): (Move | LeftSecret)[] => {
    const leave = (reason: string, all = wanted): LeftSecret[] =>
      all.map(({ rule, start }) => ({ path, line: start.line, rule, reason }));
    if (path === to)
      return options.paths.some((named) => named.includes(to)) ? leave("it is in the env file already") : [];
    const draft = openToEdit(session, path, wanted);
    if (typeof draft === "string") return leave(draft);
    drafts.set(path, draft);
    const lineAt = lineFinder(draft.text);
    const all = detector.detect(Source.of(draft.text, path));
    const pairs = all.map((each) =>
      wanted.filter(
        (secret) => secret.digest === digestOf(each.value) && isOnLine(secret, lineAt(reported(each).start)),
      ),
    );
    const gone = wanted.filter((secret) => !pairs.some((pair) => pair.includes(secret)));
    const found = all.filter((_, index) => pairs[index]?.length);
    return [
      ...moveAll(draft, found, store, options),
      ...leave("the file changed while it was read; run this again", gone),
    ];
  });
  const moves = results.filter((each) => "name" in each);
  if (
    options.name !== undefined &&
    results.length > 1 &&
    new Set([...secrets.values()].flat().map(({ digest }) => digest)).size > 1
  )
    throw new CtxguardError("--name is for one secret, and there are several; add :LINE to the file's name");
  const { template } = store;
  if (template !== undefined && moves.length > 0) {
    const draft = drafts.get(template) ?? Draft.open(session.project, template);
    const listed = variablesIn(asText(draft.text));
    const names = [...new Set(moves.map(({ name }) => name))].filter((name) => !Object.hasOwn(listed, name));
    if (names.length > 0)
      draft.text = appendLines(
        draft.text,
        names.map((name) => `${name}=`),
      );
    drafts.set(template, draft);
  }
  return {
    store,
    drafts: [...drafts.values()].filter(({ isChanged }) => isChanged),
    moves,
    left: results.filter((each) => "reason" in each),
  };
}
