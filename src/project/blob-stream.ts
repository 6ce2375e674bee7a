/** Streams blobs from one `git cat-file --batch`, so that a huge one takes no more memory than a small one. */
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { ByteStream } from "../support/byte-stream.js";
import { GitError } from "../support/errors.js";
import { parseHeader } from "./cat-file.js";
import { LEAN_GIT, type Repository } from "./repository.js";

export class BlobStream {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly finished: Promise<void>;
  private readonly output: ByteStream;

  constructor(repository: Repository) {
    ({ child: this.child, finished: this.finished } = repository.start([...LEAN_GIT, "cat-file", "--batch"]));
    this.output = new ByteStream(this.child.stdout);
  }

  /** Git gets these ready while the earlier ones are read. */
  ask(ids: readonly string[]): void {
    if (ids.length > 0) this.child.stdin.write(`${ids.join("\n")}\n`);
  }

  /** Hands the next blob that was asked for to `use`, which may leave some of it unread. False if git does not have it. */
  async next(use: (content: ByteStream, size: number) => Promise<void>): Promise<boolean> {
    const { output } = this;
    let header = "";
    while (!header.endsWith("\n")) {
      const ahead = await output.peek(1);
      if (ahead.length === 0) return this.fail();
      header += await output.take(ahead.indexOf("\n") + 1 || ahead.length);
    }
    const { size } = parseHeader(header);
    if (size === undefined) return false;
    const blob = output.section(size);
    await use(blob.stream, size);
    return ((await blob.skipRest()) && (await output.take(1)).length === 1) || this.fail();
  }

  close(): void {
    this.child.stdin.end();
    this.child.stdout.destroy();
  }

  private async fail(): Promise<never> {
    await this.finished;
    throw new GitError("git stopped in the middle of a file");
  }
}
