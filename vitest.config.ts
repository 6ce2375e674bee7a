import { defineConfig } from "vitest/config";

// These folders install packages or need heavy ones, so each runs only in the mode of its name.
const APART = ["act", "agents", "differential", "install", "managers", "powershell", "toolchains", "wine"];

// The other folders' tests use programs and file names that only Linux has.
const PORTABLE = "platform,secrets,text,config";
const FOLDERS =
  { win32: `{${PORTABLE}}`, darwin: `{${PORTABLE},session,guard,setup}` }[process.platform] ?? "**";

export default defineConfig(({ mode }) => ({
  test: {
    include: [APART.includes(mode) ? `test/${mode}/*.test.ts` : `test/${FOLDERS}/*.test.ts`],
    exclude: [
      "**/node_modules/**",
      ...APART.filter((name) => name !== mode).map((name) => `test/${name}/**`),
    ],
    // Tests mostly wait for the programs that they start, so no core is kept back.
    maxWorkers: mode === "agents" ? 2 : "100%",
    // No test changes a module, and loading them anew for each file took a tenth of the run.
    isolate: false,
    // "ctxguard" is the built library, which Node then loads as a user's program does.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: [
      "test/support/shared-cache.ts",
      ...(mode === "agents" ? ["test/agents/harness/tidy.ts"] : []),
    ],
    setupFiles: ["test/support/setup.ts"],
    // Only a guard against hangs: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
