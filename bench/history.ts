/** Prints the speed of `scan --history` beside `gitleaks git`. Needs Linux, and fetches from GitHub. */
import { gitleaks } from "./debian.js";
import { CTXGUARD, cached, exec, printTable } from "./setup.js";
import { peakMemoryWithChildren, ratio, seconds, timeInTurn } from "./timing.js";

const REPOSITORIES: Readonly<Record<string, string>> = {
  "composer/composer": "eba7baa59eb1b59246cf9800b0120fe78915b6ac",
  "redis/redis": "4f8cdc2a1ea53e42955af758aabffee67cb455dd",
  "expressjs/express": "a3714473feb3d2908add734d340e7755fd85e0a3",
};

const clone = (name: string, commit: string): string =>
  cached(`history-${name.replace("/", "-")}`, (folder) => {
    exec(folder, "git", "init", "--quiet");
    exec(folder, "git", "fetch", "--quiet", "--no-tags", `https://github.com/${name}`, commit);
    exec(folder, "git", "checkout", "--quiet", "-b", "pinned", commit);
  });

const SCAN = [...CTXGUARD, "scan", "--history"];
const rows = [
  ["Repository", "Commits", "ctxguard", "`gitleaks git`", "Ratio", "Memory", "The first tenth", "Growth"],
];
for (const [name, commit] of Object.entries(REPOSITORIES)) {
  const folder = clone(name, commit);
  const commits = exec(folder, "git", "rev-list", "--date-order", "HEAD").split("\n");
  const tenth = commits.at(-Math.round(commits.length / 10)) as string;
  const [ours, theirs, part] = timeInTurn(
    3,
    [folder, SCAN],
    [folder, [gitleaks(), "git"]],
    [folder, [...SCAN, tenth]],
  );
  const memory = await peakMemoryWithChildren(folder, SCAN);
  const count = commits.length.toLocaleString("en");
  rows.push([
    name,
    count,
    seconds(ours),
    seconds(theirs),
    ratio(theirs, ours),
    memory,
    seconds(part),
    ratio(ours, part),
  ]);
}
printTable(rows);
