/** What `fix` is to close: files with secrets, `protect:` patterns, and with `--unify` each tool's own rules. */
import { intentTest } from "../patterns/intent.js";
import type { ProjectFile } from "../project/walk.js";
import type { Session } from "../scan/session.js";
import { ownExclusions } from "./own-rules.js";
import type { Goals } from "./plan.js";
import { protectionsOf } from "./protect.js";

/** A rule is carried over as a pattern only where that hides no file which its own tool sends. */
function unified({ judge }: Session, all: readonly ProjectFile[]): Goals[] {
  return judge.tools.flatMap((tool) => {
    const exclusions = ownExclusions(tool, all);
    const covered = new Set(exclusions.flatMap(({ files }) => files));
    return exclusions.map(({ list, rule, files }) => {
      const { intents } = tool.nearMisses.read(list, rule);
      const exact = intents.filter((intent) => {
        const means = intentTest(intent, false);
        return all.every((file) => covered.has(file) || !means(file.path));
      });
      return { files, patterns: exact.map((intent) => ({ intent, witnesses: files })) };
    });
  });
}

export function goalsOf(
  session: Session,
  withSecrets: readonly ProjectFile[],
  all: readonly ProjectFile[],
  unify: boolean,
): Goals {
  const protections = protectionsOf(session.config.protect, all);
  const parts: Goals[] = [
    { files: withSecrets, patterns: [] },
    ...protections.map(({ intent, files, samples }) => ({
      files,
      patterns: [{ intent, witnesses: [...samples, ...files] }],
    })),
    ...(unify ? unified(session, all) : []),
  ];
  const files = new Map(parts.flatMap((part) => part.files).map((file) => [file.path, file]));
  return { patterns: parts.flatMap((part) => part.patterns), files: [...files.values()] };
}
