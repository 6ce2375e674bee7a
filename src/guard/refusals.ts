/** What the model is told when a call is refused. Each text names a way forward. */
import { existsSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { roleOf } from "../project/file-roles.js";
import { relativeTo, withSlashes } from "../project/paths.js";
import { maskText } from "../secrets/redact/mask.js";
import { placeholderFor } from "../secrets/redact/placeholder.js";
import { assetPath } from "../support/assets.js";
import { shellWord } from "../text/shell.js";
import type { Loss } from "./losses/last-copies.js";

const MOST_PLACES = 10;

export const SENDS_SECRET =
  "ctxguard refused this call: it would send a secret of this project or its user to another service. Leave the value out; a command can take it from its variable, and an MCP server from its own settings.";

export class Refusals {
  constructor(
    private readonly root: string,
    private readonly cwd: string,
  ) {}

  /** How the agent's shell starts ctxguard. `--no` keeps npx from fetching a stranger's package of this name. */
  get command(): string {
    if (existsSync(join(this.root, "node_modules/.bin/ctxguard"))) return "npx --no ctxguard";
    const script = assetPath("cli.cjs");
    const isOnPath = (process.env.PATH ?? "")
      .split(delimiter)
      .some((bin) => existsSync(join(bin, "ctxguard")));
    return isOnPath || !existsSync(script) ? "ctxguard" : `node ${shellWord(withSlashes(script))}`;
  }

  get aboutPlaceholders(): string {
    return `ctxguard: each ${placeholderFor("…")} stands for a real secret that is still in place and works, so never write it or remove its line; to move one into an env file, run \`${this.command} extract FILE:LINE\`.`;
  }

  /** `files` are those that the call would change. */
  writesPlaceholder(files: readonly string[]): string {
    const [file] = files.filter((each) => this.canExtractFrom(each));
    const place = file === undefined ? "FILE:LINE" : shellWord(this.shown(file));
    return `ctxguard refused this call: it holds a placeholder that stands for a secret, and writing that would destroy the real value. Edit round that line and leave it as it is, or move the secret into .env and leave a reference with \`${this.command} extract ${place}\`.`;
  }

  losesSecrets(losses: readonly Loss[]): string {
    const placeOf = ({ file, line }: Loss): string => `${this.shown(file)}:${line}`;
    const placesOf = (some: readonly Loss[]): string[] =>
      [...new Set(some.map(placeOf))].slice(0, MOST_PLACES);
    const movable = losses.filter(({ file }) => this.canExtractFrom(file));
    const ways = [
      movable.length > 0 &&
        `First run \`${this.command} extract ${placesOf(movable).map(shellWord).join(" ")}\`, which moves the value into .env and leaves a reference.`,
      movable.length < losses.length &&
        "Where a file exists to hold secrets, edit only its other lines, add new ones at its end, or write a template under another name. If a value must change or go, ask the user to do that.",
    ];
    return `ctxguard refused this call: it would destroy the last copy of a secret, at ${placesOf(losses).join(", ")}. ${ways.filter(Boolean).join(" ")}`;
  }

  private canExtractFrom(file: string): boolean {
    const path = relativeTo(this.root, file);
    return path !== undefined && roleOf(path) !== "secrets";
  }

  private shown(file: string): string {
    return maskText(withSlashes(relative(this.cwd, file)));
  }
}
