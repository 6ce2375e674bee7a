import fc from "fast-check";
import { minimatch } from "minimatch";
import { expect, test } from "vitest";
import { claudePermissions } from "../../src/patterns/claude-permission.js";
import { CODEX_PATH } from "../../src/patterns/codex-path.js";
import { COPILOT_GLOB } from "../../src/patterns/copilot-glob.js";
import { GIT, OLD_NPM_IGNORE } from "../../src/patterns/gitignore.js";
import { readLeniently, samplePaths } from "../../src/patterns/intent.js";
import { PATHSPEC, WILDMATCH } from "../../src/patterns/pathspec.js";
import { PROXYAI_IGNORE, PROXYAI_PERMISSION } from "../../src/patterns/proxyai-glob.js";
import { QWEN_PERMISSION } from "../../src/patterns/qwen-permission.js";
import { RIPGREP } from "../../src/patterns/ripgrep.js";
import { STAMPIGNORE } from "../../src/patterns/stampignore.js";
import { KILO_IGNORE, WILDCARD } from "../../src/patterns/wildcard.js";
import { ZED_GLOB } from "../../src/patterns/zed-glob.js";
import { WorkingTree } from "../../src/project/working-tree.js";
import { ToolContext } from "../../src/tools/kit/context.js";
import { gitignoreTree } from "../../src/tools/kit/ignore-tree.js";
import { runs } from "../support/effort.js";
import { repository } from "../support/project.js";
import { filled, glob, path, tree } from "../support/trees.js";

const DIALECTS = {
  GIT,
  OLD_NPM_IGNORE,
  PATHSPEC,
  COPILOT_GLOB,
  WILDMATCH,
  CODEX_PATH,
  QWEN_PERMISSION,
  RIPGREP,
  KILO_IGNORE,
  WILDCARD,
  ZED_GLOB,
  STAMPIGNORE,
  PROXYAI_IGNORE,
  PROXYAI_PERMISSION,
  CLAUDE: claudePermissions({ project: "/p", home: "/h", slash: "/p" }),
};
const covers = (dialect, pattern, file) => dialect.compile([{ pattern }])(file)?.reopens === false;

test("our gitignore dialect, nested files included, agrees with git check-ignore", () => {
  fc.assert(
    fc.property(tree([".gitignore"]), ({ files, rules }) => {
      const project = repository({ ...filled(files), ...rules });
      const { stdout } = project.exec("git", ["check-ignore", "--stdin", "-z"], { input: files.join("\0") });
      const gate = gitignoreTree(new ToolContext("git", new WorkingTree(project.root, undefined), {}, false));
      expect(files.filter((file) => gate(file)?.verdict === "excluded")).toEqual(
        stdout.split("\0").filter(Boolean),
      );
    }),
    { numRuns: runs(60) },
  );
});

test("Copilot's globs agree with minimatch, which VS Code uses", () => {
  const options = { nocase: true, matchBase: true, nonegate: true, dot: true };
  const odd = fc.constantFrom(
    "*.{ts,md}",
    "**/{src,lib}/**",
    "k**",
    "**.ts",
    "/a//k.ts",
    "[!k]*",
    "@(k|c).*",
    "k.ts|n.md",
    "+(a|b)*",
    "\\#h.ts",
    "k\\.ts",
    "{a}",
    "/**",
    "c+",
    "[[]id]",
  );
  fc.assert(
    fc.property(
      fc.oneof(glob, glob, odd),
      fc.array(path, { minLength: 30, maxLength: 30 }),
      (pattern, files) => {
        const matcher = COPILOT_GLOB.compile([{ pattern }]);
        expect(files.filter((file) => matcher(file))).toEqual(
          files.filter((file) => minimatch(`/${file}`, pattern, options)),
        );
      },
    ),
    { numRuns: runs(400) },
  );
});

test.each(Object.entries(DIALECTS))(
  "%s ends on patterns that make a backtracking matcher hang",
  (_, dialect) => {
    const patterns = [
      `${"*a".repeat(30)}b`,
      `${"**/a/".repeat(20)}b`,
      `${"{a,b}".repeat(40)}c`,
      "{1..99999999}c",
      "(a+)+b",
      `${"(a|a)".repeat(60)}b`,
      `${"{".repeat(2000)}b`,
      `${"[".repeat(4000)}b`,
      "x".repeat(100_000),
    ];
    for (const pattern of patterns.flatMap((each) => [each, `Read(${each})`])) {
      for (const file of ["a".repeat(250), `${"a/".repeat(99)}a`])
        expect(covers(dialect, pattern, file)).toBe(false);
      expect(readLeniently(pattern, "/p").intents.length).toBeLessThanOrEqual(256);
    }
  },
);

test("a costly glob still matches what it should", () => {
  expect(covers(COPILOT_GLOB, "*-*-*-*-*.json", "x/1-2-3-4-5.JSON")).toBe(true);
  expect(covers(PROXYAI_IGNORE, "*-*-*-*-*.json", "x/1-2-3-4-5.json")).toBe(true);
});

test("a negation that is too costly to match never leaves a file safe", () => {
  expect(GIT.compile([{ pattern: "k" }, { pattern: `!${"**/a/".repeat(9)}k` }])("k").reopens).toBe(true);
});

test("no pattern makes a dialect or the lenient reading throw", () => {
  const noise = fc.string({
    unit: fc.constantFrom(..."ab/*?[]{}()!\\|+^$,.-# \té~@:'\"", "**", "Read(", "[:alpha:]"),
    maxLength: 14,
  });
  fc.assert(
    fc.property(noise, path, (pattern, file) => {
      for (const dialect of Object.values(DIALECTS))
        expect(typeof covers(dialect, pattern, file)).toBe("boolean");
      for (const sample of readLeniently(pattern, "/p").intents.flatMap(samplePaths))
        expect(sample).not.toMatch(/^\/|\/\/|\/$/);
    }),
    { numRuns: runs(1000) },
  );
});
