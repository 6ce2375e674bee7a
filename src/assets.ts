/** The files that the build puts in dist/. The path is the same from src/ and from dist/ itself. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const assetPath = (name: string): string => join(import.meta.dirname, "../dist", name);

export const packageVersion = (): string =>
  JSON.parse(readFileSync(assetPath("../package.json"), "utf8")).version;
