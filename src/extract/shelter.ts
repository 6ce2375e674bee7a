/** Keeps the env file out of git and from the tools in use, before any secret is in it. */
import { agreedPlan } from "../policy/agreed-plan.js";
import { withEdits } from "../policy/edits.js";
import type { Edit } from "../policy/plan.js";
import { asBytes, folderOf, foldersAbove, joinPath } from "../project/paths.js";
import { listFiles, type Session } from "../session/session.js";
import { CtxguardError } from "../support/errors.js";
import { appendLines } from "../text/lines.js";
import { ignoredTest } from "../tools/kit/unshared.js";
import { Draft } from "./draft.js";

export interface Shelter {
  readonly ignoreFile?: Edit;
  readonly rules: readonly Edit[];
  /** The tools that would send the file all the same. */
  readonly sentBy: readonly string[];
}

/** The nearest `.gitignore` has the last word. */
function ignoring(session: Session, path: string): Edit | undefined {
  const { project } = session;
  if (ignoredTest(project)(path)) return undefined;
  for (const folder of new Set(["", folderOf(path), ...foldersAbove(path)])) {
    const draft = Draft.open(project, joinPath(folder, ".gitignore"));
    const original = draft.isNew ? undefined : draft.content;
    const name = path.slice(folder === "" ? 0 : folder.length + 1).replace(/[\\*?[ ]/g, "\\$&");
    const pattern = name === ".env" ? name : `/${name}`;
    draft.text = appendLines(draft.text, [asBytes(pattern)]);
    const edit = { tools: [], file: draft.path, original, added: [pattern], content: draft.content };
    if (ignoredTest(withEdits(session, [edit]).project)(path)) return edit;
  }
  throw new CtxguardError(
    `no line in .gitignore makes git ignore ${path}, so nothing was changed; is .gitignore UTF-8?`,
  );
}

export async function shelterFor(session: Session, path: string): Promise<Shelter> {
  const ignoreFile = ignoring(session, path);
  const file = { path };
  const made = { tools: [], file: path, original: undefined, added: [], content: Buffer.from("A=b\n") };
  const edits = [...(ignoreFile ? [ignoreFile] : []), ...(session.project.kindOf(path) ? [] : [made])];
  // The config's `protect` is for `fix` to follow.
  const narrowed = {
    ...withEdits(session, edits),
    paths: [path],
    config: { ...session.config, protect: [] },
  };
  const all = listFiles({ ...session, paths: [] }).files;
  const plan = await agreedPlan(narrowed, { withSecrets: [file], all: [file], unify: false }, all, undefined);
  const verdicts = Object.entries(withEdits(narrowed, plan.edits).judge.explain(file).tools);
  return {
    ignoreFile,
    rules: plan.edits,
    sentBy: verdicts.flatMap(([tool, { verdict }]) => (verdict === "exposed" ? tool : [])),
  };
}
