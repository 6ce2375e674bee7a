/** Folders that a package manager or a build fills, which a scan leaves out unless git tracks them. */
import type { Project } from "./project.js";

const ALWAYS: ReadonlySet<string> = new Set(
  `node_modules bower_components jspm_packages .pnpm-store .npm .venv venv site-packages __pycache__ .tox .nox
   .mypy_cache .pytest_cache .ruff_cache .gradle .cache .parcel-cache .turbo .next .nuxt .svelte-kit .dart_tool`.split(
    /\s+/,
  ),
);

/** Names that people use for their own files too, with a file that shows a tool made the folder. */
const WITH_SIGN: ReadonlyMap<string, readonly string[]> = new Map([
  ["env", ["pyvenv.cfg"]],
  [".env", ["pyvenv.cfg"]],
  ["vendor", ["autoload.php", "modules.txt", "bundle"]],
  ["target", ["CACHEDIR.TAG"]],
  ["Pods", ["Manifest.lock"]],
]);

/** Caches and vendored code, under names that say so only if git ignores the folder. */
const IF_IGNORED: ReadonlySet<string> = new Set(
  `vendor third_party deps _deps _build .build target obj Pods Carthage DerivedData elm-stuff .stack-work dist-newstyle
   .zig-cache zig-cache .cxx .kotlin .bloop .metals .elixir_ls .eggs .hypothesis htmlcov .nyc_output
   .angular .astro .docusaurus .expo .nx .output .rollup.cache .sass-cache .vite .webpack .yarn-cache .aws-sam
   cdk.out .terraform .terragrunt-cache .ccls-cache`.split(/\s+/),
);
const CACHE_PATH =
  /(?:^|\/)(?:(?:tmp|var|bootstrap|\.yarn|framework)\/cache|\.yarn\/unplugged|cmake-build-[\w-]+|bazel-(?:bin|out|testlogs))$/;

/** Names for any output, with what shows that a compiler or a test run filled the folder. */
const IF_IGNORED_WITH_SIGN: ReadonlyMap<string, readonly string[]> = new Map([
  ["build", ["CMakeCache.txt", "build.ninja", "intermediates", "classes", "flutter_assets"]],
  ["bin", ["Debug", "Release"]],
  ["coverage", ["lcov.info", "lcov-report", "coverage-final.json"]],
]);

/** Whether the name alone suggests that a folder holds other people's code. */
export const mayBeForeign = (name: string): boolean => ALWAYS.has(name) || IF_IGNORED.has(name);

/** `isIgnored` is asked only about likely names, since it loads git's ignore rules. */
export function isDependencyFolder(
  project: Project,
  path: string,
  name: string,
  isIgnored?: (path: string) => boolean,
): boolean {
  const has = (sign: string): boolean => project.kindOf(`${path}/${sign}`) !== undefined;
  if (ALWAYS.has(name) || WITH_SIGN.get(name)?.some(has)) return true;
  const isLikely = IF_IGNORED.has(name) || CACHE_PATH.test(path) || IF_IGNORED_WITH_SIGN.get(name)?.some(has);
  return Boolean(isLikely && isIgnored?.(`${path}/`));
}

/** Terraform's caches also hold state, with a backend's credentials and every secret of a stack. */
export const holdsState = (folder: string): boolean =>
  folder === ".terraform" || folder === ".terragrunt-cache";
export const isStateFile = (name: string): boolean => /\.tfstate(?:\.|$)/.test(name);
