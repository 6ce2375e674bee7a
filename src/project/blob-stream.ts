/** Streams blobs from one `git cat-file --batch`, so that a huge one takes no more memory than a small one. */

import { GitError } from "../errors.js";
import { parseHeader } from "./cat-file.js";
import type { Repository } from "./repository.js";

export class BlobStream {
  private readonly chunks: AsyncIterator<Buffer>;
  private readonly finished: Promise<void>;
  private readonly stop: () => void;
  private pending: Buffer = Buffer.alloc(0);
  /** Of the current blob; -1 once the line break after it is gone too. */
  private unread = -1;

  constructor(repository: Repository, ids: readonly string[]) {
    const { child, finished } = repository.start(["cat-file", "--batch"]);
    this.chunks = child.stdout[Symbol.asyncIterator]();
    this.finished = finished;
    this.stop = () => child.stdout.destroy();
    child.stdin.end(`${ids.join("\n")}\n`);
  }

  /** Moves to the next blob and returns its size, or nothing if git does not have it. */
  async next(): Promise<number | undefined> {
    while (this.unread >= 0) this.unread -= (await this.take(this.unread + 1)).length;
    let header = "";
    while (!header.endsWith("\n")) {
      await this.fill();
      header += await this.take(this.pending.indexOf("\n") + 1 || this.pending.length);
    }
    const { size } = parseHeader(header);
    this.unread = size ?? -1;
    return size;
  }

  /** Fills `into` from the current blob, as far as that goes. */
  async read(into: Buffer): Promise<number> {
    let filled = 0;
    while (filled < into.length && this.unread > 0) {
      const count = (await this.take(Math.min(into.length - filled, this.unread))).copy(into, filled);
      filled += count;
      this.unread -= count;
    }
    return filled;
  }

  close(): void {
    this.stop();
  }

  private async take(most: number): Promise<Buffer> {
    await this.fill();
    const taken = this.pending.subarray(0, most);
    this.pending = this.pending.subarray(taken.length);
    return taken;
  }

  private async fill(): Promise<void> {
    if (this.pending.length > 0) return;
    const { done, value } = await this.chunks.next();
    if (!done) {
      this.pending = value;
      return;
    }
    await this.finished;
    throw new GitError("git stopped in the middle of a file");
  }
}
