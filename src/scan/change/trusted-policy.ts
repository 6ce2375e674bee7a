/** Under `--trust-base`, a shared policy that git does not hold is read from disk, where the change may have put another. */
import type { Config, Extended } from "../../config/config.js";
import type { Change } from "../../project/change.js";
import { roleOf } from "../../project/file-roles.js";
import { isWithin, nameOf } from "../../project/paths.js";
import { type Project, readSettingsFile } from "../../project/project.js";
import { CtxguardError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { decodeText } from "../../text/encoding.js";

const MANIFEST = /^(?:package\.json|pnpm-workspace\.yaml)$/;

/** Each line that names the package, with the lines that are indented under it. */
function entriesAbout(name: string, project: Project, path: string): string {
  const text = decodeText(readSettingsFile(project, path, LIMITS.baselineBytes) ?? Buffer.alloc(0));
  let depth = Number.POSITIVE_INFINITY;
  const entries = text.split(/,?\r?\n/).filter((line) => {
    const indent = line.search(/\S|$/);
    if (indent <= depth) depth = line.includes(name) ? indent : Number.POSITIVE_INFINITY;
    return depth <= indent;
  });
  return entries.join("\n");
}

function decides(path: string, { file, packageName }: Extended, { before, after }: Change): boolean {
  // A submodule, or a link on the way.
  if (isWithin(path, file)) return true;
  if (packageName === undefined) return false;
  // A patch of the package, or a folder that takes its place.
  if (path.replace(/\+|__/g, "/").includes(packageName)) return true;
  return (
    (MANIFEST.test(nameOf(path)) || roleOf(path) === "lock") &&
    entriesAbout(packageName, before.snapshot, path) !== entriesAbout(packageName, after.snapshot, path)
  );
}

export function checkPolicyIsTheBases({ extended }: Config, change: Change): void {
  const { snapshot, withUntracked } = change.before;
  for (const policy of extended) {
    if (snapshot.isTracked(policy.file) || !withUntracked.kindOf(policy.file)) continue;
    const changed = change.paths.find(({ path }) => decides(path, policy, change));
    if (changed !== undefined)
      throw new CtxguardError(
        `--trust-base cannot tell what the base's policy was, since this change's edit to ${changed.path} decides what ${policy.packageName ?? policy.file} holds; have such a change reviewed, and merged by itself`,
      );
  }
}
