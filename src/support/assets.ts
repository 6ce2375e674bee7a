/** The files that the build puts in dist/. */
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** The bundles lie beside those files; tests and scripts load this module from src/. */
const DIST = join(import.meta.dirname, basename(import.meta.dirname) === "support" ? "../../dist" : ".");

export const assetPath = (name: string): string => join(DIST, name);

export const packageVersion = (): string =>
  JSON.parse(readFileSync(assetPath("../package.json"), "utf8")).version;
