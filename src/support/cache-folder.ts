import { isAbsolute, join } from "node:path";

/** Where this user's runs keep what makes later ones faster. Nothing if the environment names no such place. */
export function cacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, HOME, USERPROFILE } = process.env;
  const home = HOME || USERPROFILE;
  const folder = XDG_CACHE_HOME || (home && join(home, ".cache"));
  return folder && isAbsolute(folder) ? join(folder, "ctxguard") : undefined;
}
