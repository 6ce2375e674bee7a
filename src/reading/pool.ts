/** Spreads files over threads. A thread takes a tenth of a second to start, so none does until the work pays for it. */
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { assetPath } from "../support/assets.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { scanBlobShare } from "./blob-reader.js";
import { scanDiskShare } from "./disk-reader.js";
import type { Share, Work } from "./share.js";

/** A Node that is built without a snapshot, as many package managers' are, takes twice as long to start a thread. */
const WORTHWHILE_FILES = Object(process.config.variables).node_use_node_snapshot ? 500 : 4000;
const WORTHWHILE_BYTES = 16 * 1024 ** 2;
/** More threads add memory faster than speed. */
const MAX_THREADS = 4;

interface Helper {
  readonly worker: Worker;
  readonly share: Promise<Share>;
}

function startHelper(): Helper {
  const threads = process.getBuiltinModule("node:worker_threads");
  // The caller's own flags, such as --input-type, can stop a worker from loading.
  const worker = new threads.Worker(assetPath("worker.cjs"), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 3 },
  });
  const share = new Promise<Share>((done, fail) => {
    worker.once("message", done);
    worker.once("error", (error) => fail(new CtxguardError(`a scanning thread failed: ${causeOf(error)}`)));
    worker.once("exit", () => fail(new CtxguardError("a scanning thread stopped before it had finished")));
  });
  share.catch(() => {});
  return { worker, share };
}

export class Pool {
  private helpers: Helper[] | undefined;

  /** A count that is given is used whatever the size of the work. */
  constructor(private readonly threads: number | undefined) {}

  /** Lets threads start while the files are still being listed. */
  expect(files: number, bytes = 0): void {
    if (this.helpers || (this.threads === undefined && files < WORTHWHILE_FILES && bytes < WORTHWHILE_BYTES))
      return;
    const threads = this.threads ?? Math.min(availableParallelism(), MAX_THREADS);
    this.helpers = Array.from({ length: threads - 1 }, startHelper);
  }

  async scan(work: Work, onProgress?: (done: number) => void): Promise<Share[]> {
    const job = { ...work, next: new Int32Array(new SharedArrayBuffer(4)) };
    const total = job.paths.length;
    let isShared = false;
    const shareOut = (left: number, bytes: number): void => {
      if (isShared || left === 0) return;
      this.expect(left, bytes);
      isShared = this.helpers !== undefined;
      for (const { worker } of this.helpers ?? []) worker.postMessage(job);
    };
    shareOut(total, 0);
    const own = await (job.ids ? scanBlobShare : scanDiskShare)(job, (index, { bytes }) => {
      shareOut(total - index - 1, bytes);
      onProgress?.(index + 1);
    });
    return own.count === total
      ? [own]
      : [own, ...(await Promise.all((this.helpers ?? []).map(({ share }) => share)))];
  }

  close(): void {
    for (const { worker } of this.helpers ?? []) void worker.terminate();
  }
}
