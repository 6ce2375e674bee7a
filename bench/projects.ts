/** Made-up projects of any size. */
import { writeFiles } from "../scripts/demo-project.js";
import { cached, git } from "./setup.js";

export const numbered = (count: number, entry: (index: number) => [string, string]): Record<string, string> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
export const sourceFile = (index: number): [string, string] => [
  `src/d${index % 300}/f${index}.ts`,
  `export const value${index} = ${index};\n`.repeat(20),
];
/** A repository as `ctxguard init` leaves it, with five small files staged. */
export const stagedRepository = (committed: number): string =>
  cached(`staged-${committed}`, (folder) => {
    writeFiles(folder, {
      ...numbered(committed, sourceFile),
      ".ctxguard.yml": "tools: [cursor, claude-code]\n",
      ".cursorignore": ".env\n",
    });
    git(folder, "init");
    git(folder, "add", ".");
    git(folder, "commit", "-qm", "start");
    writeFiles(
      folder,
      numbered(5, (index) => sourceFile(committed + index)),
    );
    git(folder, "add", ".");
  });
