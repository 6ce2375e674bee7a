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
