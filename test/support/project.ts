import { execFileSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeFiles } from "../../scripts/demo-project.js";
import { HAS_RESIDENT, runResident } from "./resident.js";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(REPOSITORY, "dist/cli.cjs");

/** npm needs the user's own settings, cache and certificates, which the tests hide. */
const { HOME, NODE_EXTRA_CA_CERTS } = process.env;
export const npmEnvironment = () => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name),
    ),
  ),
  HOME,
  NODE_EXTRA_CA_CERTS,
  npm_config_prefer_offline: "true",
});

/** A commit would otherwise start a second git for upkeep, and wait for the disk. */
const GIT_SETTINGS = ["protocol.file.allow=always", "maintenance.auto=false", "core.fsync=none"].flatMap(
  (setting) => ["-c", setting],
);

const folders = [];

export function tempFolder() {
  folders.push(realpathSync.native(mkdtempSync(join(tmpdir(), "ctxguard-test-"))));
  return folders.at(-1);
}

export function removeFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export class Folder {
  constructor(root) {
    this.root = root;
  }

  path(path) {
    return join(this.root, path);
  }

  /** A name that starts with `~/` goes in the home folder. */
  write(files) {
    for (const [path, content] of Object.entries(files)) {
      if (path.startsWith("~/")) writeFiles(process.env.HOME, { [path.slice(2)]: content });
      else writeFiles(this.root, { [path]: content });
    }
    return this;
  }

  link(path, target) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    symlinkSync(target, this.path(path));
    return this;
  }

  read(path) {
    return readFileSync(this.path(path), "utf8");
  }

  has(path) {
    return existsSync(this.path(path));
  }

  git(...args) {
    const options = { cwd: this.root, encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 };
    return execFileSync("git", [...GIT_SETTINGS, ...args], options).trim();
  }

  commit(files = {}) {
    this.write(files).git("add", "-A");
    this.git("commit", "--no-verify", "--allow-empty", "-m", "change");
    return this;
  }

  stage(files) {
    this.write(files).git("--literal-pathspecs", "add", "-f", "--", ...Object.keys(files));
    return this;
  }

  exec(command, args, options = {}) {
    const result = spawnSync(command, args, { cwd: this.root, encoding: "utf8", maxBuffer: 1e9, ...options });
    return { ...result, output: `${result.stdout}${result.stderr}` };
  }

  /** Runs the built command. It gets a process of its own only if Node or its start is given options. */
  runWith(args, options = {}) {
    const { env, input, ...others } = options;
    if (!HAS_RESIDENT || Object.keys(others).length > 0 || (env ?? process.env).NODE_OPTIONS)
      return this.exec(process.execPath, [CLI, ...args], options);
    return runResident(args[0] === "scan" ? "scan.cjs" : "program.cjs", [CLI, ...args], {
      cwd: this.root,
      env,
      input,
    });
  }

  run(...args) {
    return this.runWith(args);
  }

  json(...args) {
    const { stdout, stderr, status } = this.run(...args, "--format", "json");
    if (status === 2) throw new Error(stderr);
    return { ...JSON.parse(stdout), status };
  }

  at(path) {
    return new Folder(this.path(path));
  }
}

export const folder = (files = {}) => new Folder(tempFolder()).write(files);

let emptyRepository = null;

/** What `git init` makes, less the sample hooks; writing it again is several times faster than git. */
function initialised() {
  const { root } = folder();
  new Folder(root).git("init", "--initial-branch=main");
  return readdirSync(root, { recursive: true })
    .filter((path) => !path.endsWith(".sample"))
    .sort()
    .map((path) => [path, statSync(join(root, path)).isFile() && readFileSync(join(root, path))]);
}

export function repository(files = {}) {
  const project = folder();
  emptyRepository ??= initialised();
  for (const [path, content] of emptyRepository)
    content ? writeFileSync(project.path(path), content) : mkdirSync(project.path(path));
  project.write(files);
  return project;
}

/** This repository's own files, committed in a new repository, as somebody who cloned it would have them. */
export function freshCopy() {
  const listed = new Folder(REPOSITORY).git(
    "-c",
    "safe.directory=*",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  const paths = listed.split("\0").filter((path) => path && existsSync(join(REPOSITORY, path)));
  return repository().commit(
    Object.fromEntries(paths.map((path) => [path, readFileSync(join(REPOSITORY, path))])),
  );
}

export const pathsOf = (items) => items.map(({ path }) => path);
