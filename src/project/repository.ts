/**
 * Git's plumbing, spawned directly: it must be read as bytes, streamed, and called while a tool's
 * rules load. Nothing in a repository's config may make these calls run a program or use the network.
 */

import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { errorCode, GitError, tooLarge } from "../support/errors.js";
import { wholeObjects } from "./cat-file.js";
import { Listing } from "./listing.js";
import { encodeName, fromBytes } from "./paths.js";

export const SAFE_CONFIG: readonly string[] = ["core.fsmonitor=false"];

export const SAFE_ENVIRONMENT: Readonly<Record<string, string>> = {
  // A partial clone would fetch a missing blob, through whatever command its config names.
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "none",
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_OPTIONAL_LOCKS: "0",
  LC_ALL: "C",
};

/** The guard seldom needs git, and this module is slow to load. */
const processes = (): typeof import("node:child_process") => process.getBuiltinModule("node:child_process");

/** For a git that reads many objects. It would map whole packs, and keep 96 MB of the bases of deltas. */
export const LEAN_GIT: readonly string[] = [
  "core.packedGitWindowSize=4m",
  "core.packedGitLimit=16m",
  "core.deltaBaseCacheLimit=16m",
].flatMap((setting) => ["-c", setting]);

const VERSIONS_LOOKED_AT = 500;
const VERSIONS_BYTES = 64 * 1024 ** 2;

const LIST_INDEX = ["ls-files", "--stage", "-z"];
const READ_BLOBS = ["cat-file", "--batch", "--buffer"];

export function gitFailure(stderr: string, cause?: unknown): GitError {
  if (errorCode(cause) === "ENOENT") return new GitError("git is not installed, or not on the PATH");
  if (/promisor remote|lazy fetching/.test(stderr)) return missingBlob("a file");
  const lines = stderr.split("\n");
  const line = lines.find((text) => text.startsWith("fatal: ")) ?? lines[0] ?? "";
  const advice = line.includes("dubious ownership")
    ? "; if you trust it, add it to git's safe.directory"
    : "";
  return new GitError(
    `git failed: ${line.replace(/^(?:fatal|error): /, "") || (errorCode(cause) ?? "no message")}${advice}`,
  );
}

export function missingBlob(path: string): GitError {
  return new GitError(
    `git does not have the content of ${path}, as in a partial clone, and ctxguard fetches nothing; run \`git fetch --refetch --no-filter\`, or clone without --filter`,
  );
}

const withoutLocation = (environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(environment).filter(
      ([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/.test(name),
    ),
  );

export class Repository {
  /** The small blobs that have been read whole, by id. */
  readonly blobs = new Map<string, Buffer>();
  private listing: Listing | undefined;
  private committed: Listing | undefined;
  private environment: NodeJS.ProcessEnv | undefined;
  private readonly answers = new Map<string, string>();

  /** `isNested` marks a submodule, which must not inherit a hook's `GIT_DIR` or index. */
  constructor(
    readonly root: string,
    private readonly isNested: boolean = false,
    readonly isBare: boolean = false,
  ) {}

  get index(): Listing {
    this.listing ??= new Listing(this.run(LIST_INDEX));
    return this.listing;
  }

  /** The index, without waiting for git meanwhile. */
  async loadIndex(): Promise<Listing> {
    this.listing ??= new Listing(await this.collect(LIST_INDEX));
    return this.listing;
  }

  /** The tracked paths that git does not put on disk, as in a sparse checkout. */
  sparsePaths(): string[] {
    const records = this.run(["ls-files", "-t", "-z"]).toString("latin1").split("\0");
    return records.flatMap((record) => (record.startsWith("S ") ? fromBytes(record.slice(2)) : []));
  }

  commitListing(commit: string): Listing {
    return new Listing(this.run(["ls-tree", "-r", "-z", "--full-tree", commit]));
  }

  remotes(): { readonly name: string; readonly url: string; readonly isFetched: boolean }[] {
    const listed = this.ask("remote", "-v").matchAll(/^(.+)\t(.+) \((fetch|push)\)/gm);
    return Array.from(listed, ([, name = "", url = "", use]) => ({ name, url, isFetched: use === "fetch" }));
  }

  /** The git folder that all of the repository's worktrees share. */
  gitFolder(): string {
    const usual = join(this.root, ".git");
    const isUsual = !process.env.GIT_DIR && statSync(usual, { throwIfNoEntry: false })?.isDirectory();
    return isUsual ? usual : resolve(this.root, this.ask("rev-parse", "--git-common-dir"));
  }

  /** Honours `core.hooksPath`. */
  hooksFolder(): string {
    return resolve(this.root, this.ask("rev-parse", "--git-path", "hooks"));
  }

  configuredExcludesFile(): string {
    return this.ask("config", "--type=path", "--default=", "core.excludesFile");
  }

  /** The files of HEAD; none before the first commit. */
  headListing(): Listing {
    const head = this.head();
    this.committed ??= head === undefined ? new Listing(Buffer.alloc(0)) : this.commitListing(head);
    return this.committed;
  }

  hasRefs(): boolean {
    return this.ask("for-each-ref", "--count=1") !== "";
  }

  /** Nothing before the first commit. */
  head(): string | undefined {
    return this.ask("rev-list", "--max-count=1", "--ignore-missing", "HEAD", "--") || undefined;
  }

  /** The commits whose parents a shallow clone lacks. */
  shallowCommits(): string[] {
    const file = join(this.gitFolder(), "shallow");
    return existsSync(file) ? readFileSync(file, "latin1").split("\n") : [];
  }

  isPartial(): boolean {
    return /^(?:remote\..*\.promisor|extensions\.partialclone)$/m.test(
      this.ask("config", "--list", "--name-only"),
    );
  }

  /** The other parents of the merge that is being committed. Before `pre-merge-commit`, only the environment names them. */
  mergeHeads(): string[] {
    const file = resolve(this.root, this.ask("rev-parse", "--git-path", "MERGE_HEAD"));
    const named = [
      existsSync(file) ? readFileSync(file, "latin1") : "",
      ...Object.keys(process.env).filter((name) => name.startsWith("GITHEAD_")),
    ];
    return [...new Set(named.join(" ").match(/[0-9a-f]{40,}/g))];
  }

  /** Those of the paths that git stores through a clean filter, such as LFS. No filter is run. */
  filteredAmong(paths: readonly string[]): Set<string> {
    const input = Buffer.concat(paths.map((path) => encodeName(`${path}\0`)));
    const answers = this.run(["check-attr", "-z", "--stdin", "filter"], input).toString("latin1").split("\0");
    return new Set(
      paths.filter((_, index) => !/^(?:unspecified|unset)$/.test(answers[3 * index + 2] ?? "unset")),
    );
  }

  /** The roots of all its checkouts. */
  worktrees(): string[] {
    const listing = this.run(["worktree", "list", "--porcelain"]).toString();
    return Array.from(listing.matchAll(/^worktree (.+)/gm), ([, folder = ""]) => folder);
  }

  /** Whether the index or a commit has this text, as bytes, in that file. The text goes on no command line. */
  hasHeld(path: string, text: string): boolean {
    const lines = text.split(/\r?\n/);
    const longest = lines.reduce((a, b) => (b.length > a.length ? b : a));
    const patches = ["--patch", "--unified=0", "--text", "--no-ext-diff", "--no-textconv", "--no-color"];
    const literal = `:(literal)${path}`;
    return [
      ["diff", "--cached", ...patches, "--", literal],
      [
        "log",
        "--all",
        "--no-show-signature",
        "--format=",
        `--max-count=${VERSIONS_LOOKED_AT}`,
        ...patches,
        "--",
        literal,
      ],
    ].some((args) => {
      try {
        const changes = this.run(args, undefined, VERSIONS_BYTES).toString("latin1");
        return changes.includes(longest);
      } catch {
        return false;
      }
    });
  }

  /** Throws if it is larger than `maxBytes`. */
  loadBlob(id: string, maxBytes: number): void {
    this.keepBlobs(this.run(READ_BLOBS, `${id}\n`, maxBytes));
  }

  /**
   * Starts git before the ids are known, so that it is ready when they are. If it fails, or the blobs
   * outgrow `maxBytes`, the rest are left to be read singly, which names the cause.
   */
  async prefetchBlobs(ids: Promise<readonly string[]>, maxBytes: number): Promise<void> {
    const { child, finished } = this.start(READ_BLOBS);
    const chunks: Buffer[] = [];
    let room = maxBytes;
    child.stdout.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      room -= chunk.length;
      if (room < 0) child.stdout.destroy();
    });
    child.stdin.end((await ids.catch(() => [])).map((id) => `${id}\n`).join(""));
    await finished.catch(() => {});
    this.keepBlobs(Buffer.concat(chunks));
  }

  private keepBlobs(output: Buffer): void {
    for (const [id, content] of wholeObjects(output)) this.blobs.set(id, content);
  }

  private run(
    args: readonly string[],
    input?: string | Buffer,
    maxBuffer: number = Number.POSITIVE_INFINITY,
  ): Buffer {
    const result = processes().spawnSync("git", this.argv(args), { ...this.options(), input, maxBuffer });
    if (errorCode(result.error) === "ENOBUFS") throw tooLarge(maxBuffer);
    if (result.status !== 0) throw gitFailure(String(result.stderr ?? ""), result.error);
    return result.stdout;
  }

  async collect(args: readonly string[], input = ""): Promise<Buffer> {
    const { child, finished } = this.start(args);
    child.stdin.end(input);
    const chunks: Buffer[] = [];
    child.stdout.on("data", (chunk: Buffer) => chunks.push(chunk));
    await finished;
    return Buffer.concat(chunks);
  }

  /** For output that is too large to hold. */
  start(args: readonly string[]): { child: ChildProcessWithoutNullStreams; finished: Promise<void> } {
    const child = processes().spawn("git", this.argv(args), this.options());
    let stderr = "";
    child.stderr.on("data", (chunk: Buffer) => {
      stderr += chunk;
    });
    // A git that dies early closes its input; its exit status tells why.
    child.stdin.on("error", () => {});
    const finished = new Promise<void>((done, fail) => {
      child.on("error", (error) => fail(gitFailure("", error)));
      child.on("close", (status) => (status === 0 ? done() : fail(gitFailure(stderr))));
    });
    finished.catch(() => {});
    return { child, finished };
  }

  private ask(...args: string[]): string {
    const question = args.join(" ");
    if (!this.answers.has(question)) this.answers.set(question, this.run(args).toString().replace(/\n$/, ""));
    return this.answers.get(question) as string;
  }

  private argv(args: readonly string[]): string[] {
    return ["--no-pager", ...SAFE_CONFIG.flatMap((setting) => ["-c", setting]), ...args];
  }

  /** Git runs from the root only: with `GIT_DIR` set, it takes its folder for the root. */
  private options(): { cwd: string; env: NodeJS.ProcessEnv } {
    this.environment ??= {
      ...(this.isNested ? withoutLocation(process.env) : process.env),
      ...SAFE_ENVIRONMENT,
    };
    return { cwd: this.root, env: this.environment };
  }
}
