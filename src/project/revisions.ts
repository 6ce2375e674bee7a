/** Questions about commits. Load this only when needed: simple-git takes longer to load than a hook's scan. */
import { simpleGit } from "simple-git";
import { causeOf, GitError } from "../support/errors.js";
import { gitFailure, SAFE_CONFIG, SAFE_ENVIRONMENT } from "./repository.js";

/** The history does not reach the commit that a change is to be judged against. */
export class MissingBaseError extends GitError {}

/** simple-git refuses an environment that names a program, as a hook's does, so only these go on. */
const INHERITED =
  /^(?:PATH|HOME|USERPROFILE|SYSTEMROOT|XDG_CONFIG_HOME|SUDO_UID|GIT_(?:DIR|WORK_TREE|COMMON_DIR|CONFIG_\w+|TEST_ASSUME_DIFFERENT_OWNER))$/i;

/** Answers with the empty string where git exits non-zero and says nothing, as it does for "no such commit". */
async function ask(root: string, ...args: string[]): Promise<string> {
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
  const environment = { ...Object.fromEntries(inherited), ...SAFE_ENVIRONMENT };
  try {
    const git = simpleGit({
      baseDir: root,
      config: [...SAFE_CONFIG],
      // The Action names this one in the environment.
      allowConfig: ["safe.directory"],
      allowEnvironment: Object.keys(environment),
      // These let through our own `core.fsmonitor=false`, and the config that the user's environment names.
      unsafe: { allowUnsafeFsMonitor: true, allowUnsafeConfigPaths: true, allowUnsafeConfigEnvCount: true },
    });
    return (await git.env(environment).raw(args)).trim();
  } catch (error) {
    throw gitFailure(causeOf(error), error);
  }
}

/** The empty string if there is no such commit. */
export const commitOf = (root: string, ref: string): Promise<string> =>
  ask(root, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);

/** HEAD, and its merge base with `ref`. */
export async function rangeSince(root: string, ref: string): Promise<{ base: string; head: string }> {
  const [head, other] = await Promise.all([
    commitOf(root, "HEAD"),
    ref.startsWith("-") ? "" : commitOf(root, ref),
  ]);
  if (head === "") throw new GitError("this repository has no commit yet");
  const base = other === "" ? "" : await ask(root, "merge-base", head, other);
  if (base !== "") return { base, head };
  const isShallow = (await ask(root, "rev-parse", "--is-shallow-repository")) === "true";
  const cause = other === "" ? `git knows no commit named ${ref}` : `HEAD and ${ref} share no history`;
  throw new MissingBaseError(`${cause}${isShallow ? "; this clone is shallow, so fetch more of it" : ""}`);
}
