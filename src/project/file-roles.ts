/** What a file is for, as far as its name shows. That decides whether hiding it from an assistant does harm. */
import { nameOf } from "./paths.js";

/** `secrets`: it exists to hold them. `settings`: any other file that an assistant can mostly do without. */
export type FileRole = "secrets" | "instructions" | "lock" | "doc" | "source" | "settings";

/** A list of packages or commits, with their hashes. */
export const LOCK_FILE: RegExp =
  /(?:\.lockb?|[.-]lock\.\w+|\.sum|shrinkwrap\.json|go\.mod|\.git-blame-ignore-revs|leaksignore)$/;

/** A file to copy and fill in. */
export const TEMPLATE_ENDING: RegExp = /\.(?:example|sample|template|tmpl|tpl|dist)$/i;

/** The name alone shows that it holds secrets. */
const KEY_FILE =
  /(?:^|\/)(?:\.env(?!.*\.defaults$)(?:\.[^/]*)?|id_(?:rsa|dsa|ecdsa|ed25519)|\.(?:netrc|pgpass|git-credentials|htpasswd)|(?:secrets?|credentials)(?:\.\w+)?)$|\.(?:pem|key|p12|pfx|jks|keystore|ppk|tfstate)$/;

/** If it has a secret, that is what it is for. */
const MAY_BE_KEY_FILE =
  /(?:^|\/)(?:\.(?:env|dev\.vars|flaskenv)[^/]*|_netrc|[._](?:npmrc|pypirc)|kubeconfig|[^/]*(?:secrets?|credentials?|service[_-]?account)(?:[._-][^/]*)?|\.?secrets\/.*)$|\.(?:env|p8|creds|tfvars|tfstate\.backup)$/;

export const isNamedLikeKey = (path: string): boolean =>
  KEY_FILE.test(path.toLowerCase()) && !TEMPLATE_ENDING.test(path);

/** The first that fits the path in lower case decides. */
const ROLES: readonly (readonly [FileRole, RegExp])[] = [
  [
    "instructions",
    /(?:^|\/)(?:(?:agents|claude|gemini)[\w.]*\.md|\.\w+rules(?:\/.*)?|\.(?:cursor|claude|roo|windsurf|continue|github)\/.*\.mdc?)$/,
  ],
  ["lock", LOCK_FILE],
  ["doc", /\.(?:mdx?|rst|adoc|html?)$|(?:^|\/)(?:readme|changelog)[^/]*$/],
  ["doc", TEMPLATE_ENDING],
  [
    "source",
    /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|ipynb|r[bs]|go|php|java|kts?|scala|groovy|gradle|[cf]s|[ch](?:pp|c)?|mm?|swift|dart|exs?|erl|lua|p[lm]|r|sol|tf|sql|(?:ba|z)?sh|ps1|bat)$|(?:^|\/)(?:package\.json|(?:docker|make|jenkins)file[^/]*|\.gitlab-ci\.yml|\.(?:github|circleci)\/.*)$/,
  ],
  ["secrets", KEY_FILE],
  ["secrets", MAY_BE_KEY_FILE],
];

export function roleOf(path: string): FileRole {
  const lower = path.toLowerCase();
  return ROLES.find(([, pattern]) => pattern.test(lower))?.[0] ?? "settings";
}

/** Whether an assistant needs such a file to do its work. */
export const isWorkedOn = (path: string): boolean => !["secrets", "settings"].includes(roleOf(path));

/** Whether a comment can go in the file without breaking it, or being lost when it is made again. */
export const takesComments = (path: string): boolean =>
  roleOf(path) !== "lock" &&
  !/\.(?:json|jsonl|ipynb|[ct]sv|pem|key|har|log|map|tfstate)$/i.test(nameOf(path));
