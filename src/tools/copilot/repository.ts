/** Matches the repository keys of Copilot's exclusions against a git remote, whatever form either has. */
import { PatternError } from "../../patterns/dialect.js";
import { assertShort, boundedRegex, escapeRegex } from "../../patterns/regex.js";

interface Address {
  readonly host: string;
  readonly path: string;
}

const URL_FORM = /^[a-z+]+:\/\/(?:[^/]*@)?([^/:]+)(?::\d*)?\/(.+)$/i;
const SCP_FORM = /^(?:[^/@:]*@)?([^/:]+):(.+)$/;

/** Azure DevOps has four spellings of one repository. */
function asAzure({ host, path }: Address): Address | undefined {
  const organization = /^(?!vs-ssh\.)(.+)\.visualstudio\.com$/.exec(host)?.[1];
  if (organization === undefined && !/(?:^|\.)dev\.azure\.com$|^vs-ssh\.visualstudio\.com$/.test(host))
    return undefined;
  const parts = path.replace(/^(?:v3|DefaultCollection)\//, "").replace(/(^|\/)_git\//, "$1");
  return { host: "dev.azure.com", path: organization === undefined ? parts : `${organization}/${parts}` };
}

function parseAddress(text: string): Address | undefined {
  const [, host, path] = URL_FORM.exec(text) ?? SCP_FORM.exec(text) ?? [];
  if (host === undefined || path === undefined) return undefined;
  const address = { host: host.toLowerCase(), path: path.replace(/^\/|(?:\.git)?\/?$/g, "") };
  return asAzure(address) ?? address;
}

function matchesWildcards(pattern: string, text: string): boolean {
  return boundedRegex(`^${pattern.split(/\*+/).map(escapeRegex).join("[^/]*")}$`)(text);
}

/** GitHub does not say whether it folds the case of keys, so only the host's is folded. */
export function namesRepository(key: string, remoteUrl: string): boolean {
  try {
    assertShort(key + remoteUrl);
    const remote = parseAddress(remoteUrl);
    const named = parseAddress(key);
    if (remote === undefined) return false;
    if (named !== undefined)
      return matchesWildcards(named.host, remote.host) && matchesWildcards(named.path, remote.path);
    // A short name is a repository of the organization, so it is on GitHub.
    return /github|\.ghe\.com$/.test(remote.host) && key === remote.path.split("/").at(-1);
  } catch (error) {
    if (error instanceof PatternError) return false;
    throw error;
  }
}

/** The code of the note on an entry that does not apply. */
export const OTHER_REPOSITORY = "other-repository";

const nameIn = (text: string): string =>
  (/([^/:]*?)(?:\.git)?\/?$/.exec(text.slice(-200))?.[1] ?? "").toLowerCase();

/** Why a key matches no remote, and whether it seems to mean this one. A remote's URL can hold a token, so only its host and path are told. */
export function whyNotNamed(
  key: string,
  remoteUrls: readonly string[],
  folder: string,
): { readonly cause: string; readonly isNear: boolean } {
  const remotes = remoteUrls.flatMap((url) => parseAddress(url) ?? []);
  const meant = remotes.find(({ path }) => nameIn(path) === nameIn(key));
  const [first] = remotes;
  if (first === undefined)
    return {
      cause: "it names a repository, and this project has no remote on a host",
      isNear: nameIn(folder) === nameIn(key),
    };
  if (meant === undefined)
    return { cause: `it names another repository than ${first.host}/${first.path}`, isNear: false };
  const form = `for this repository, write https://${meant.host}/${meant.path}`;
  if (parseAddress(key) !== undefined)
    return { cause: `its host, owner or case differs; ${form}`, isNear: true };
  return {
    cause: `GitHub takes a whole URL, or the exact name of one of the organization's repositories; ${form}`,
    isNear: true,
  };
}
