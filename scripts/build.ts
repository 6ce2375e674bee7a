/** Builds dist/. The command, the guard and the worker are single files, since loading many modules outlasts a hook's scan. */

import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import wabt from "wabt";
import { TABLE_FIELDS, tableFile } from "../src/secrets/search/prefilter/built-tables.js";
import { noticesFor } from "./notices.js";
import { readFamilies, readLanguages, readRules, readWords } from "./rules.js";

const shared: BuildOptions = {
  bundle: true,
  metafile: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** jsonc-parser fills tables for its formatter as it loads, which takes 5 ms. Nothing here calls the formatter. */
const withoutFormatter: Plugin = {
  name: "without-formatter",
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/string-intern$/ }, ({ resolveDir, path }) => ({
      path: join(resolveDir, `${path}.js`),
      sideEffects: false,
    })),
};

const singleFile: BuildOptions = {
  ...shared,
  format: "cjs",
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  // Only some runs need it, and they load it themselves.
  external: ["simple-git"],
  // ES modules, from which the parts that we do not use can be dropped.
  mainFields: ["module", "main"],
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  minify: true,
  plugins: [withoutFormatter],
  define: { "import.meta.filename": "__filename", "import.meta.dirname": "__dirname" },
};

// What an earlier build left there would be packed too.
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const rules = readRules().map(({ matches, rejects, examplePath, ...rule }) => rule);
writeFileSync("dist/rules.json", JSON.stringify(rules));
for (const field of TABLE_FIELDS) writeFileSync(`dist/${field}.bin`, tableFile(rules, field));
writeFileSync("dist/families.json", JSON.stringify(readFamilies().map(({ examples, ...family }) => family)));
writeFileSync("dist/references.json", JSON.stringify(readLanguages()));
writeFileSync("dist/words.json", JSON.stringify(readWords()));

const kernel = (await wabt()).parseWat(
  "kernel.wat",
  readFileSync("src/secrets/search/prefilter/kernel.wat", "utf8"),
);
kernel.validate();
writeFileSync("dist/kernel.wasm", kernel.toBinary({}).buffer);

const bundles = await Promise.all([
  build({
    ...singleFile,
    entryPoints: {
      cli: "src/cli/launcher.ts",
      guard: "src/guard/start.ts",
      "user-guard": "src/guard/start-for-user.ts",
      "audit-worker": "src/audit/worker.ts",
      worker: "src/reading/worker.ts",
      colours: "src/report/colours.ts",
    },
  }),
  build({
    ...singleFile,
    entryPoints: { program: "src/cli/main.ts", scan: "src/cli/main-for-scan.ts", hook: "src/guard/main.ts" },
    banner: { js: "(function (require, __filename, __dirname) { const module = {};" },
    footer: { js: "return module.exports; })" },
  }),
  build({
    ...shared,
    format: "esm",
    packages: "external",
    entryPoints: { index: "src/index.ts", action: "src/action/main.ts" },
    outdir: "dist",
  }),
]);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor(bundles.flatMap(({ metafile }) => metafile ?? [])));
chmodSync("dist/cli.cjs", 0o755);
