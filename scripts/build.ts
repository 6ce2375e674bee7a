/** Builds dist/. The command and the worker are single files, since loading many modules outlasts a hook's scan. */
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { readRules } from "./rules.js";

const shared: BuildOptions = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

const singleFile: BuildOptions = {
  ...shared,
  format: "cjs",
  // Only some runs need it, and they load it themselves.
  external: ["simple-git"],
  mainFields: ["module", "main"],
  minifySyntax: true,
  minifyWhitespace: true,
  // createRequire takes a path as well as a URL.
  define: { "import.meta.url": "__filename" },
};

mkdirSync("dist", { recursive: true });
const rules = readRules().map(({ matches, rejects, examplePath, ...rule }) => rule);
writeFileSync("dist/rules.json", JSON.stringify(rules));

await Promise.all([
  build({ ...singleFile, entryPoints: ["src/cli/main.ts"], outfile: "dist/cli.cjs" }),
  build({ ...singleFile, entryPoints: ["src/scan/worker.ts"], outfile: "dist/worker.cjs" }),
  build({
    ...shared,
    format: "esm",
    packages: "external",
    entryPoints: { index: "src/index.ts", action: "src/action/main.ts" },
    outdir: "dist",
  }),
]);
chmodSync("dist/cli.cjs", 0o755);
