/** The files that the build puts in dist/. The path is the same from src/ and from dist/ itself. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const assetPath = (name: string): string => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

export const packageVersion = (): string =>
  JSON.parse(readFileSync(assetPath("../package.json"), "utf8")).version;
