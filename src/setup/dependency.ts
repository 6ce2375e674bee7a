/** How a project that depends on ctxguard installs and starts it. */
import { foldersAbove, joinPath } from "../project/paths.js";
import { type Project, readSettingsFile } from "../project/project.js";
import { decodeText } from "../text/encoding.js";
import { parseJson, valueAt } from "../text/json.js";

export interface Dependency {
  /** The folder whose package.json names it, and what it says there. */
  readonly folder: string;
  readonly spec: string;
  /** Where to install, which in a workspace is further up. */
  readonly installFolder: string;
  readonly install: string;
  readonly start: string;
}

const NPM = "npx --no ctxguard";
const MANAGERS: readonly (readonly [lockFile: string, install: string, start: string])[] = [
  ["pnpm-lock.yaml", "corepack enable && pnpm install --frozen-lockfile", "pnpm exec ctxguard"],
  ["yarn.lock", "corepack enable && yarn install", "yarn run ctxguard"],
  ["package-lock.json", "npm ci", NPM],
  ["npm-shrinkwrap.json", "npm ci", NPM],
];
const FROM_GIT = /^(?:git|[\w-]+\/[\w.-]+(?:#|$))/;

function specIn(project: Project, folder: string): string | undefined {
  const bytes = readSettingsFile(project, joinPath(folder, "package.json"));
  if (bytes === undefined) return undefined;
  const { root } = parseJson(decodeText(bytes));
  return ["devDependencies", "dependencies", "optionalDependencies"]
    .map((key) => valueAt(root, [key, "ctxguard"]))
    .find((spec) => typeof spec === "string");
}

export function findDependency(project: Project, folders: readonly string[]): Dependency | undefined {
  const folder = folders.find((each) => specIn(project, each) !== undefined);
  if (folder === undefined) return undefined;
  const spec = specIn(project, folder) as string;
  const [manager = { installFolder: folder, install: "npm install", start: NPM }] = [
    folder,
    ...foldersAbove(folder).reverse(),
    "",
  ].flatMap((installFolder) =>
    MANAGERS.filter(([lockFile]) => project.kindOf(joinPath(installFolder, lockFile))).map(
      ([, install, start]) => ({ installFolder, install, start }),
    ),
  );
  // Recent versions of npm refuse a git dependency without this.
  const flag = manager.start === NPM && FROM_GIT.test(spec) ? " --allow-git=root" : "";
  return { folder, spec, ...manager, install: manager.install + flag };
}
