/** A job that could not be done, for a cause that the user can act on. Never holds source text. */
export class CtxguardError extends Error {
  override readonly name: string = "CtxguardError";
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "it is a loop of links",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EPIPE: "the pipe was closed",
  EROFS: "the file system is read-only",
};

export function errorCode(error: unknown): string | undefined {
  const code = typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

/** The operating system's own, such as ENOENT. */
export const isSystemError = (error: unknown): boolean => /^E[A-Z]+$/.test(errorCode(error) ?? "");

/** An error's cause in a few words. */
export function causeOf(error: unknown): string {
  const code = errorCode(error);
  if (code !== undefined) return SYSTEM_CAUSES[code] ?? code;
  return error instanceof Error ? error.message : String(error);
}

/** Git itself failed. No verdict can rest on that, so it is never turned into a warning. */
export class GitError extends CtxguardError {}

export function tooLarge(maxBytes: number): CtxguardError {
  return new CtxguardError(`it is larger than ${maxBytes / 1024 ** 2} MB`);
}

/** A file that cannot be read or parsed gives `otherwise`. A failure of git is still thrown. */
export function unlessBroken<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof CtxguardError && !(error instanceof GitError)) return otherwise;
    throw error;
  }
}

/** For a step that nothing depends on. */
export function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
