/** Says what a change hides by its own edits: to the config or the baseline, with allow comments, or by a move. */

import { Accepted, BASELINE_FILE, type BaselineEntry, readBaseline } from "../../config/baseline.js";
import { CONFIG_FILES, type Config, filesOf } from "../../config/config.js";
import type { Change } from "../../project/change.js";
import { resolvePath } from "../../project/project.js";
import { walk } from "../../project/walk.js";
import { type FileSecrets, readSecrets } from "../../reading/read-secrets.js";
import { isAtLeast } from "../../secrets/rules/rule.js";
import type { Secret } from "../../secrets/secret.js";
import type { Session } from "../../session/session.js";
import { unlessBroken } from "../../support/errors.js";
import type { Warning } from "../../tools/verdict.js";
import { movedEntries } from "../baseline/moved-entries.js";
import { triage } from "../findings.js";
import { type Finding, reaches } from "../result.js";
import type { Survey } from "../survey.js";
import { type Origin, walkOptions } from "../target.js";
import { configBefore } from "./earlier.js";

const CODE = "hidden-by-change";

function warningsFor(hidden: readonly FileSecrets[], cause: string): Warning[] {
  return hidden.flatMap(({ file, secrets }) => {
    const [first] = secrets;
    if (first === undefined) return [];
    const more = secrets.length > 1 ? ` and ${secrets.length - 1} more in this file` : "";
    return {
      code: CODE,
      file: file.path,
      line: first.start.line,
      message: `${cause} hides a finding here (${first.rule})${more}`,
    };
  });
}

const keeping = (
  found: readonly FileSecrets[],
  test: (path: string, secret: Secret) => boolean,
): FileSecrets[] =>
  found.map(({ file, secrets }) => ({ file, secrets: secrets.filter((secret) => test(file.path, secret)) }));

/** The keys that decide what is reported, without the lines that they stand on. */
const hidingKeys = ({ skip, allow, rules, disableRules, minSeverity }: Config): string =>
  JSON.stringify([skip, allow, rules, disableRules, minSeverity], (key, value) =>
    key === "line" || key === "file" ? undefined : value,
  );

/** Such an edit reaches files that the change does not touch, so all files are read. */
async function openUnder(
  config: Config,
  { target: { session }, originals }: Survey,
  accepted: Accepted,
): Promise<FileSecrets[]> {
  const { project } = session;
  const { files } = walk(project, session.paths, walkOptions({ ...session, config }));
  const { withSecrets } = await readSecrets(project, files, config, { baselined: accepted.paths, originals });
  return triage(withSecrets, config, accepted).open;
}

const editedConfig = (config: Config, { paths }: Change): string | undefined =>
  filesOf(config).find((file) => paths.some(({ path }) => path === file)) ?? config.file;

async function byOwnFiles(surveyed: Survey, change: Change): Promise<Warning[]> {
  const { target, request, baseline, accepted } = surveyed;
  const { session } = target;
  const { config } = session;
  const earlier = configBefore(change, request);
  const entriesBefore = ({ before }: Change): readonly BaselineEntry[] =>
    unlessBroken(() => readBaseline(before.withUntracked, BASELINE_FILE), []) ?? [];
  const entries = baseline.shared ? (await change.fromEachParent()).flatMap(entriesBefore) : [];
  const known = new Set(entries.map(({ fingerprint }) => fingerprint));
  const hasNewEntries = baseline.shared?.some(({ fingerprint }) => !known.has(fingerprint));
  const hasNewKeys = hidingKeys(earlier) !== hidingKeys(config);
  if (!hasNewEntries && !hasNewKeys) return [];

  const wasOpen = await openUnder(earlier, surveyed, new Accepted([...entries, ...(baseline.local ?? [])]));
  const moved = new Accepted([...movedEntries(session, change, entries, wasOpen).values()]);
  const stillOpen = hasNewKeys ? await openUnder(config, surveyed, new Accepted()) : wasOpen;
  const places = new Set(
    stillOpen.flatMap(({ file, secrets }) => secrets.map(({ digest }) => digest + file.path)),
  );
  const isOpen = (path: string, { digest }: Secret): boolean => places.has(digest + path);
  return [
    ...warningsFor(
      keeping(wasOpen, (path, secret) => !isOpen(path, secret)),
      `this change's edit to ${editedConfig(config, change) ?? earlier.file}`,
    ),
    ...warningsFor(
      keeping(
        wasOpen,
        (path, secret) => isOpen(path, secret) && accepted.has(path, secret) && !moved.has(path, secret),
      ),
      `this change's edit to ${BASELINE_FILE}`,
    ),
  ];
}

/** A lower `failOn`, or `newOnly`, hides no finding but stops one from failing. */
function byLevels({ target, request }: Survey, change: Change, findings: readonly Finding[]): Warning[] {
  const { config } = target.session;
  const now = config.changes;
  const { changes: was, file: earlierFile } = configBefore(change, request);
  const fails = ({ failOn = "exposed", newOnly }: Config["changes"], finding: Finding): boolean =>
    reaches(finding.verdict, failOn) && !(newOnly && (finding.existing || finding.wasThereBefore));
  const count = findings.filter((finding) => fails(was, finding) && !fails(now, finding)).length;
  const message = `this change's edit lets ${count === 1 ? "a finding" : `${count} findings`} pass that would have failed`;
  const messages = [
    ...(count === 0 ? [] : [message]),
    ...(was.checkSamples && !now.checkSamples ? ["this change's edit turns changes.checkSamples off"] : []),
  ];
  return messages.map((each) => ({
    code: CODE,
    file: editedConfig(config, change) ?? earlierFile,
    message: each,
  }));
}

async function byMovesUnderSkip(session: Session, { paths }: Change): Promise<Warning[]> {
  const { isSkipped } = walkOptions(session);
  const moved = paths.filter(
    ({ path, movedFrom }) => movedFrom !== undefined && isSkipped?.(path) && !isSkipped(movedFrom),
  );
  const files = moved
    .filter(({ path }) => session.project.kindOf(path) === "file")
    .map(({ path }) => ({ path }));
  if (files.length === 0) return [];
  const { withSecrets } = await readSecrets(session.project, files, session.config);
  return warningsFor(triage(withSecrets, session.config).open, "this change's move to a path under skip:");
}

/** An entry accepts a secret whatever its verdict, so a change that exposes one would pass unseen. */
function byOldEntries({ target, found, accepted }: Survey): Warning[] {
  const exposed = keeping(
    found.withSecrets,
    (path, secret) => Boolean(target.regressions?.get(path)?.length) && accepted.has(path, secret),
  );
  return warningsFor(exposed, "this change takes a rule from this file, and the baseline");
}

function editsOwnFiles({ request, target }: Survey, { paths, after }: Change): boolean {
  const names = [
    BASELINE_FILE,
    ...(request.configFile === undefined ? CONFIG_FILES : [request.configFile]),
    ...filesOf(target.session.config),
  ];
  const linked = names
    .map((name) => resolvePath(after.snapshot, name))
    .flatMap((end) => (end.end === "inside" ? end.path : []));
  return paths.some(({ path }) => names.includes(path) || linked.includes(path));
}

export async function hiddenByChange(
  surveyed: Survey,
  change: Change,
  findings: readonly Finding[],
  origins: ReadonlyMap<Secret, Origin>,
): Promise<Warning[]> {
  const { target, found, trustsBase } = surveyed;
  const { minSeverity } = target.session.config;
  const newlyMarked = keeping(
    found.withSecrets,
    (_, secret) =>
      secret.isAllowed && isAtLeast(secret.severity, minSeverity) && !origins.get(secret)?.wasAllowed,
  );
  return [
    ...warningsFor(newlyMarked, "an allow comment that comes with this change"),
    ...(await byMovesUnderSkip(target.session, change)),
    ...byOldEntries(surveyed),
    ...(!trustsBase && editsOwnFiles(surveyed, change)
      ? [...(await byOwnFiles(surveyed, change)), ...byLevels(surveyed, change, findings)]
      : []),
  ];
}
