// npm runs this after installing in a clone, and before packing. It is plain JavaScript because in a
// global install from git, npm has not installed the tools that the build needs.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// Build output goes to stderr, since `npm pack` prints the tarball's name on stdout.
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

if (!existsSync("node_modules/tsx")) run("npm ci --global=false --include=dev --ignore-scripts --prefix .");
run("npm run --global=false --silent build");

if (existsSync(".git") && existsSync(".husky") && !process.env.CI) (await import("husky")).default();
