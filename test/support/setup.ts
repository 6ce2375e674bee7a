import fc from "fast-check";
import { afterEach, beforeEach, inject, vi } from "vitest";
import { removeFolders, tempFolder } from "./project.js";
import { reseed } from "./secrets.js";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20), numRuns: 100 });
reseed();

// Each test gets an empty home folder, and nothing of the surrounding git, CI or terminal.
beforeEach(() => {
  const inherited =
    /^(?:GIT_|GITHUB_|GITLAB_|TF_BUILD|BITBUCKET_|CUSTOM_|XDG_|HUSKY|LEFTHOOK|NO_COLOR|FORCE_COLOR|CI$|NODE_EXTRA_CA_CERTS)/;
  // These would point a test at the real settings and conversations of an agent.
  const movesHome = /^(?:CLAUDE|CODEX|GEMINI|COPILOT|CLINE|QWEN|CONTINUE|OPENCODE|KILO)_|^APPDATA$/;
  for (const name of Object.keys(process.env))
    if (inherited.test(name) || movesHome.test(name)) vi.stubEnv(name, undefined);
  const home = tempFolder();
  vi.stubEnv("HOME", home);
  vi.stubEnv("USERPROFILE", home);
  // The compiled command is shared, as making it again for each test would slow them all.
  vi.stubEnv("XDG_CACHE_HOME", inject("cache"));
  vi.stubEnv("GIT_CONFIG_NOSYSTEM", "1");
  for (const role of ["AUTHOR", "COMMITTER"]) {
    vi.stubEnv(`GIT_${role}_NAME`, "test");
    vi.stubEnv(`GIT_${role}_EMAIL`, "test@example.com");
  }
});

afterEach(() => {
  vi.unstubAllEnvs();
  removeFolders();
});
