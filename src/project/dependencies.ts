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

export function isDependencyFolder(project: Project, path: string, name: string): boolean {
  return (
    ALWAYS.has(name) ||
    (WITH_SIGN.get(name)?.some((sign) => project.kindOf(`${path}/${sign}`) !== undefined) ?? false)
  );
}
