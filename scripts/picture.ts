/** Draws the README's picture: the built command's own report on the demo project, as an SVG. */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { assetPath } from "../src/support/assets.js";
import { createDemoProject } from "./demo-project.js";

const COLUMNS = 80;
const CELL = { width: 8.4, height: 19 };
const MARGIN = 20;
const ESCAPE = "\x1b";

/** By the terminal's code: the class that it starts, and the classes that it ends. */
const STARTS: Readonly<Record<string, string>> = {
  1: "bold",
  2: "dim",
  31: "red",
  32: "green",
  33: "yellow",
};
const ENDS: Readonly<Record<string, readonly string[]>> = {
  22: ["bold", "dim"],
  39: ["red", "green", "yellow"],
};
const STYLE = [
  "text{font:14px ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace;fill:#e6edf3}",
  ".bold{font-weight:700}.dim{fill:#9198a1}.red{fill:#ff7b72}.green{fill:#56d364}.yellow{fill:#e3b341}",
].join("");

function report(): string {
  const cwd = createDemoProject();
  const env = { FORCE_COLOR: "1", HOME: `${cwd}/home`, XDG_CACHE_HOME: "none" };
  const { stdout } = spawnSync(process.execPath, [assetPath("cli.cjs"), "scan"], {
    cwd,
    env,
    encoding: "utf8",
  });
  rmSync(cwd, { recursive: true });
  return stdout.trimEnd();
}

/** Each run of words is put at its own column, since a viewer's font may not be the one that is named. */
function rowOf(line: string, index: number): string {
  const classes = new Set<string>();
  let column = 0;
  const spans = `m${line}`.split(ESCAPE).flatMap((part) => {
    const [, code = "", text = ""] = /^\[?(\d*)m(.*)$/.exec(part) ?? [];
    for (const name of ENDS[code] ?? []) classes.delete(name);
    if (STARTS[code]) classes.add(STARTS[code]);
    const start = column;
    column += text.length;
    const style = classes.size === 0 ? "" : ` class="${[...classes].join(" ")}"`;
    return Array.from(text.matchAll(/\S+(?: \S+)*/g), ({ 0: words, index: at }) => {
      const x = (MARGIN + (start + at) * CELL.width).toFixed(1);
      return `<tspan x="${x}"${style}>${words.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</tspan>`;
    });
  });
  return spans.length === 0
    ? ""
    : `<text y="${MARGIN + (index + 0.75) * CELL.height}">${spans.join("")}</text>\n`;
}

export function picture(): string {
  const lines = ["$ ctxguard scan", ...report().split("\n")];
  const size = `width="${Math.ceil(COLUMNS * CELL.width) + 2 * MARGIN}" height="${lines.length * CELL.height + 2 * MARGIN}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img">
<title>A report of ctxguard scan</title>
<style>${STYLE}</style>
<rect ${size} rx="8" fill="#0d1117"/>
${lines.map(rowOf).join("")}</svg>
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(new URL("../docs/report.svg", import.meta.url), picture());
