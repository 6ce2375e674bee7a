// Installs what the Action needs to build and run, in its own copy of the project. It is plain JavaScript because
// nothing is installed yet.
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const NEEDED = ["@actions/core", "esbuild", "tsx", "wabt"];

/** The job's own npm settings reach this install. Its registry and proxy should; these must not. */
const SETTINGS = [
  ...["--include=dev", "--include=optional", "--global=false", "--location=project", "--prefix=."],
  ...["--package-lock=true", "--package-lock-only=false", "--dry-run=false", "--workspaces=false"],
  ...[
    "--install-strategy=hoisted",
    "--engine-strict=false",
    `--os=${process.platform}`,
    `--cpu=${process.arch}`,
  ],
  ...["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"],
];

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
manifest.devDependencies = Object.fromEntries(NEEDED.map((name) => [name, manifest.devDependencies[name]]));
delete manifest.dependencies["@types/node"];
writeFileSync("package.json", JSON.stringify(manifest));

execSync(`npm ci ${SETTINGS.join(" ")}`, { stdio: "inherit" });
