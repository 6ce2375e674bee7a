/** Makes git's history the target of a scan. */

import { skipTest } from "../../config/config.js";
import { readHistory } from "../../project/history.js";
import { isSelected, isWithin } from "../../project/paths.js";
import { everything, inRange, type Reach } from "../../project/reach.js";
import type { Repository } from "../../project/repository.js";
import { walk } from "../../project/walk.js";
import { readVersions } from "../../reading/read-history.js";
import { type FileSecrets, type ReadOptions, readSecrets } from "../../reading/read-secrets.js";
import { digestOf } from "../../secrets/secret.js";
import type { Session } from "../../session/session.js";
import { CtxguardError, GitError } from "../../support/errors.js";
import { triage } from "../findings.js";
import { ownGitConfigs, type Target, walkOptions } from "../target.js";

/** A value that has moved to another file is still in the tree. The other files are read only if one may have. */
async function withWhereabouts(
  session: Session,
  found: readonly FileSecrets[],
  { originals }: ReadOptions,
): Promise<FileSecrets[]> {
  const { project, config } = session;
  const { open } = triage(found, config);
  const inTree = new Set(originals?.map(({ value }) => digestOf(value)));
  const look = async (paths: readonly string[]): Promise<void> => {
    const { files } = walk(project, paths, { ...walkOptions(session), isSkipped: undefined });
    for (const { secrets } of (await readSecrets(project, files, config)).withSecrets)
      for (const { digest } of secrets) inTree.add(digest);
  };
  if (open.length > 0) await look(open.map(({ file }) => file.path));
  if (open.some(({ secrets }) => secrets.some(({ digest }) => !inTree.has(digest)))) await look([]);
  return found.map(({ file, secrets }) => ({
    file,
    secrets: secrets.map((secret) => ({ ...secret, inTree: inTree.has(secret.digest) })),
  }));
}

export function repositoryOf({ project }: Session, flag: string): Repository {
  if (project.repository === undefined)
    throw new GitError(`${flag} needs a git repository, and ${project.root} is not in one`);
  return project.repository;
}

/** The versions of files and the messages that a part of the history holds. */
export async function versionsTarget(
  session: Session,
  repository: Repository,
  reach: Reach,
  onListed: (versions: number) => void,
): Promise<Target> {
  const { project, paths, config } = session;
  const { commits, onlyInReflog, versions, messages, skipped } = await readHistory(
    repository,
    reach,
    onListed,
  );
  const unknown = paths.find(
    (named) => !project.kindOf(named) && !versions.some(({ path }) => isWithin(named, path)),
  );
  if (unknown !== undefined)
    throw new CtxguardError(`${unknown}: no such file or folder, now or in this history`);
  const isSkipped = skipTest(config) ?? ((): boolean => false);
  const selected = versions.filter(({ path }) => isSelected(paths, path));
  const underSkip = new Set([...new Set(selected.map(({ path }) => path))].filter(isSkipped));
  const texts = isSelected(paths, "") ? messages : [];
  const wanted = {
    commits,
    onlyInReflog,
    versions: [...selected.filter(({ path }) => !underSkip.has(path)), ...texts],
  };
  return {
    session,
    ownFiles: project,
    files: [],
    commits: commits.length,
    exposure: "git's history holds it, which any agent with a shell can read",
    skipped: [
      ...skipped.filter(({ path }) => path === "" || (isSelected(paths, path) && !isSkipped(path))),
      ...Array.from(underSkip, (path) => ({ path, reason: "config" as const })),
    ],
    async read(options) {
      const found = await readVersions(project, wanted, config, options);
      return {
        ...found,
        files: found.files - texts.length,
        withSecrets: await withWhereabouts(session, found.withSecrets, options),
      };
    },
  };
}

/** Without a range: all that an agent can dig out of git, its config too. */
export async function historyTarget(
  session: Session,
  range: string | undefined,
  onListed: (versions: number) => void,
): Promise<Target> {
  const repository = repositoryOf(session, "--history");
  const reach = await (range === undefined ? everything(repository) : inRange(repository, range));
  const target = await versionsTarget(session, repository, reach, onListed);
  return range === undefined ? { ...target, gitConfigs: ownGitConfigs(session) } : target;
}
