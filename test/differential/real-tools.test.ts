/** Compares our verdicts with the file selection of the tools' own code, on random trees and rules. */

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative } from "node:path";
import { explain, fix } from "ctxguard";
import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { MACHINE_ONLY } from "../../src/verdicts/judge.js";
import { folder, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";
import { filled, glob, paths, tree } from "../support/trees.js";

const require = createRequire(import.meta.url);
const internal = (path) => import(new URL(`node_modules/${path}`, import.meta.url).href);

const stamp = {
  ...(await internal("logicstamp-context/dist/utils/fsx.js")),
  ...(await internal("logicstamp-context/dist/utils/stampignore.js")),
};
const repomix = {
  ...(await internal("repomix/lib/core/file/fileSearch.js")),
  ...(await internal("repomix/lib/config/configLoad.js")),
};
// Its core comes only inside the bundle, in a file whose name changes with each build.
const BUNDLE = "@google/gemini-cli/bundle";
const core = readdirSync(new URL(`node_modules/${BUNDLE}`, import.meta.url)).find(
  (name) =>
    /^dist-\w+\.js$/.test(name) &&
    readFileSync(new URL(`node_modules/${BUNDLE}/${name}`, import.meta.url)).includes("FileDiscoveryService"),
);
const { FileDiscoveryService } = await internal(`${BUNDLE}/${core}`);

// File selection uses neither the parsers nor the database, whose native parts are not built here.
for (const unused of ["splitter/index.js", "vectordb/index.js", "embedding/index.js"]) {
  const id = require.resolve(`@zilliz/claude-context-core/dist/${unused}`);
  require.cache[id] = { id, loaded: true, exports: {} };
}
const { Context } = require("@zilliz/claude-context-core/dist/context.js");

const withJson = (trees, file, toJson) =>
  fc.tuple(trees, fc.array(glob, { maxLength: 4 })).map(([{ files, rules }, globs]) => ({
    files,
    rules: { ...rules, [file]: JSON.stringify(toJson(globs)) },
  }));

const REAL = {
  logicstamp: {
    trees: withJson(
      paths.map((files) => ({ files })),
      ".stampignore",
      (ignore) => ({ ignore }),
    ),
    async sent(root) {
      return stamp.filterIgnoredFiles(
        await stamp.globFiles(root),
        (await stamp.readStampignore(root))?.ignore ?? [],
        root,
      );
    },
  },
  "claude-context": {
    trees: tree([".gitignore", ".contextignore", ".npmignore", ".ignore"], { nested: false }),
    async sent(root) {
      const context = new Context({ embedding: {}, vectorDatabase: {}, codeSplitter: {} });
      const files = await context.getCodeFiles(root, await context.loadIgnorePatterns(root));
      return files.map((file) => relative(root, file));
    },
  },
  repomix: {
    trees: withJson(
      tree([".gitignore", ".ignore", ".repomixignore"]),
      "repomix.config.json",
      (customPatterns) => ({
        ignore: {
          customPatterns: customPatterns.slice(1).map((each, index) => (index === 0 ? `!${each}` : each)),
        },
      }),
    ),
    async sent(root) {
      return (
        await repomix.searchFiles(
          root,
          repomix.mergeConfigs(root, await repomix.loadFileConfig(root, null), {}),
        )
      ).filePaths;
    },
  },
  "gemini-cli": {
    trees: tree([".gitignore", ".gitignore", ".geminiignore"]),
    sent: (root, files) => new FileDiscoveryService(root).filterFiles(files),
  },
};

/** These conditions are met here: it is this machine, and Gemini's filter is the one for ripgrep's results. */
const holds = (reason) => reason === MACHINE_ONLY || reason.includes("only where ripgrep");

const numRuns = Number(process.env.RUNS ?? 200);

beforeEach(() => {
  for (const level of ["log", "debug"]) vi.spyOn(console, level).mockImplementation(() => {});
});

describe.each(Object.entries(REAL))("%s", (tool, { trees, sent }) => {
  const create = (isGit, files) => (isGit ? repository : folder)(files).root;

  test("leaves out exactly the files that we call excluded", async () => {
    await fc.assert(
      fc.asyncProperty(trees, fc.boolean(), async ({ files, rules }, isGit) => {
        const cwd = create(isGit, { ...filled(files), ...rules });
        const real = await sent(cwd, files);
        const ours = (await explain({ cwd, tools: [tool], paths: files })).files.filter(
          ({ verdict, tools }) => verdict !== "excluded" && !holds(tools[tool].reason),
        );
        const expected = files.filter((file) => real.includes(file));
        // Some tools drop more than their rules say: files under "**/" or "k.ts/", and by a literal "[id]".
        // We call those exposed, so there the test is only that we never call a sent file excluded.
        const isDegenerate = /(?:\*|\.\w+)\/ ?(?:"|\\n)|\[id\]/.test(JSON.stringify(rules));
        expect(ours.map(({ path }) => path)).toEqual(
          isDegenerate ? expect.arrayContaining(expected) : expected,
        );
      }),
      { numRuns },
    );
  });

  test("leaves a file out after fix has closed it, and sends no file that it did not", async () => {
    let closed = 0;
    await fc.assert(
      fc.asyncProperty(trees, fc.boolean(), async ({ files, rules }, isGit) => {
        const cwd = create(isGit, { ...filled(files), ...rules, ...filled(files.slice(0, 6), tokenLine()) });
        const before = await sent(cwd, files);
        const result = await fix({ cwd, tools: [tool] });
        const after = await sent(cwd, files);
        const shut = result.files.filter(({ open }) => open.every(({ reason }) => holds(reason)));
        expect(shut.filter(({ path }) => after.includes(path))).toEqual([]);
        expect(files.filter((file) => after.includes(file) && !before.includes(file))).toEqual([]);
        closed += shut.length;
      }),
      { numRuns: numRuns / 2 },
    );
    expect(closed).toBeGreaterThan(numRuns / 4);
  });
});
