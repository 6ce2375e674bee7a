import { defineConfig } from "vitest/config";

// The differential tests need heavy packages of their own, so they run only in their own mode.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "differential" ? "test/differential/*.test.ts" : "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", ...(mode === "differential" ? [] : ["test/differential/**"])],
    setupFiles: ["test/support/setup.ts"],
    // Only a guard against hangs: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
