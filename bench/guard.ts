/** Prints what `redact` changes in the accuracy benchmark's applications. Argument: [--places]. */

import { APPLICATIONS, applicationFolder } from "./applications.js";
import { COMMANDS, type Redactions, redactionsIn } from "./redactions.js";
import { printTable, scratchFolder } from "./setup.js";

const OUTPUTS = ["cat", ...Object.keys(COMMANDS)];

// No variable of this machine may count as a secret.
const home = scratchFolder();
const folders = APPLICATIONS.map(applicationFolder);
process.env = { PATH: process.env.PATH, HOME: home, XDG_CACHE_HOME: home };
const measured = folders.map(redactionsIn);
const total = (count: (each: Redactions) => number): string =>
  measured.reduce((sum, each) => sum + count(each), 0).toLocaleString("en");
if (process.argv.includes("--places"))
  for (const [index, { beyond, ordinary }] of measured.entries())
    for (const place of [
      ...beyond,
      ...OUTPUTS.flatMap((name) => ordinary[name]?.map((each) => `${name}: ${each}`) ?? []),
    ])
      console.error(`${APPLICATIONS[index]?.name}/${place}`);
printTable([
  [`\`redact\` on ${total(({ files }) => files)} text files of ${measured.length} applications`, "Lines"],
  ["Reported by `scan`", total(({ reported }) => reported)],
  ["Of those, left as they are", total(({ missed }) => missed)],
  ["Changed and not reported, with `--stdin-filepath`", total(({ beyond }) => beyond.length)],
  ...OUTPUTS.map((name) => [
    `No credential, changed in the output of \`${name}\``,
    total(({ ordinary }) => ordinary[name]?.length ?? 0),
  ]),
]);
