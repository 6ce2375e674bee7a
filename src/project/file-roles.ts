/** What a file is for, as far as its name shows. That decides whether hiding it from an assistant does harm. */
import { nameOf } from "./paths.js";

/** `secrets`: it exists to hold them. `settings`: any other file that an assistant can mostly do without. */
export type FileRole = "secrets" | "instructions" | "lock" | "doc" | "source" | "settings";

const ROLES: readonly (readonly [FileRole, RegExp])[] = [
  [
    "instructions",
    /(?:^|\/)(?:(?:AGENTS|CLAUDE|GEMINI)[\w.]*\.md|\.\w+rules(?:\/.*)?|\.(?:cursor|claude|roo|windsurf|continue|github)\/.*\.mdc?)$/,
  ],
  ["lock", /(?:\.lockb?|[.-]lock\.\w+|\.sum|shrinkwrap\.json)$/],
  [
    "doc",
    /\.(?:mdx?|rst|adoc|html?)$|(?:^|\/)(?:README|CHANGELOG)[^/]*$|\.(?:example|sample|template|dist)$/i,
  ],
  [
    "source",
    /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|ipynb|r[bs]|go|php|java|kts?|scala|groovy|gradle|[cf]s|[ch](?:pp|c)?|mm?|swift|dart|exs?|erl|lua|p[lm]|r|sol|tf|sql|(?:ba|z)?sh|ps1|bat)$|(?:^|\/)(?:package\.json|(?:Docker|Make|Jenkins)file[^/]*|\.gitlab-ci\.yml|\.(?:github|circleci)\/.*)$/i,
  ],
  [
    "secrets",
    /(?:^|\/)(?:\.(?:env|dev\.vars|flaskenv)[^/]*|id_(?:rsa|dsa|ecdsa|ed25519)|[._](?:netrc|npmrc|pypirc|pgpass|git-credentials|htpasswd)|kubeconfig|[^/]*(?:secrets?|credentials?|service[_-]?account)(?:[._-][^/]*)?|\.?secrets\/.*)$|\.(?:env|pem|key|p8|p12|pfx|jks|keystore|ppk|creds|tfvars|tfstate(?:\.backup)?)$/i,
  ],
];

export const roleOf = (path: string): FileRole =>
  ROLES.find(([, pattern]) => pattern.test(path))?.[0] ?? "settings";

/** Whether an assistant needs such a file to do its work. */
export const isWorkedOn = (path: string): boolean => !["secrets", "settings"].includes(roleOf(path));

/** Whether a comment can go in the file without breaking it, or being lost when it is made again. */
export const takesComments = (path: string): boolean =>
  roleOf(path) !== "lock" &&
  !/\.(?:json|jsonl|ipynb|[ct]sv|pem|key|har|log|map|tfstate)$/i.test(nameOf(path));
