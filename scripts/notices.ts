/** The bundles hold other projects' code, whose licences ask that their notices go with it. */
import { readdirSync, readFileSync } from "node:fs";
import type { Metafile } from "esbuild";

const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)/i;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file`);
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

export function noticesFor(bundles: readonly Metafile[]): string {
  const inputs = bundles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return `${["The files in this folder include these packages.", ...notices].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
