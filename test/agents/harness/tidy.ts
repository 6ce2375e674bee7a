import { existsSync, readdirSync, rmdirSync } from "node:fs";

/** Codex's sandbox leaves these behind, empty. Other tools then take all of /tmp for a repository. */
const LEFT = [".git", ".agents", ".aws", ".codex"].map((name) => `/tmp/${name}`);

export default function tidy() {
  const absent = LEFT.filter((folder) => !existsSync(folder));
  return () => {
    for (const folder of absent)
      if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  };
}
