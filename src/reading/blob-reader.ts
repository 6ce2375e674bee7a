/** Scans git's blobs, taking a batch at a time from a counter that all threads share. */

import { BlobStream } from "../project/blob-stream.js";
import { missingBlob, Repository } from "../project/repository.js";
import { createScanner } from "../secrets/search/create-detector.js";
import type { ByteStream } from "../support/byte-stream.js";
import { LIMITS } from "../support/limits.js";
import { scanContent, scanHeld } from "./content-reader.js";
import { type AfterFile, addOutcome, type Job, notRead, type Outcome, type Share } from "./share.js";
import { dropRepeats, PlainVersions } from "./versions.js";

/** Large enough that a file's versions mostly stay with one git, which builds each from the last. */
const BATCH = 256;
const HELD_BYTES = 4 * 1024 ** 2;

/** One blob, and the indexes of the paths that hold it. */
interface Blob {
  readonly id: string;
  readonly indexes: number[];
}

/** A blob belongs to the batch in which its first path is. Nothing when all are taken. */
function takeBatch({ ids = [], next }: Job): Blob[] | undefined {
  const from = Atomics.add(next, 0, BATCH);
  const blobs: Blob[] = [];
  for (let index = from; index < ids.length; index++) {
    const id = ids[index] as string;
    if (id === ids[index - 1]) blobs.at(-1)?.indexes.push(index);
    else if (index < from + BATCH) blobs.push({ id, indexes: [index] });
    else break;
  }
  return from < ids.length ? blobs : undefined;
}

/** `repository` may hold some of the blobs already. */
export async function scanBlobShare(
  job: Job,
  afterFile?: AfterFile,
  repository: Repository = new Repository(job.root),
): Promise<Share> {
  const { paths, baselined } = job;
  const share: Share = { count: 0, bytes: 0, notable: [] };
  const scanner = createScanner(job.rules);
  let stream: BlobStream | undefined;
  const plain = new PlainVersions(scanner);

  const askForBatch = (): Blob[] | undefined => {
    const batch = takeBatch(job);
    const ids = (batch ?? []).map(({ id }) => id).filter((id) => !repository.blobs.has(id));
    if (ids.length > 0) stream ??= new BlobStream(repository);
    stream?.ask(ids);
    return batch;
  };

  const record = (index: number, outcome: Outcome): void => {
    addOutcome(share, index, outcome);
    if (job.isHistory) dropRepeats(share, paths, index);
    afterFile?.(index, share);
  };

  const scanStreamed = async (index: number, content: ByteStream, size: number): Promise<void> => {
    const path = paths[index] as string;
    const scan = (): Promise<Outcome> =>
      scanContent(scanner, path, { stream: content, size }, baselined.has(path));
    record(index, size > LIMITS.fileBytes ? notRead("too-large") : await scan());
  };

  const scanBytes = async ({ indexes }: Blob, bytes: Buffer): Promise<void> => {
    for (const index of indexes) {
      const path = paths[index] as string;
      const outcome = plain.vouchFor(path, bytes)
        ? { bytes: bytes.length, secrets: [], isPlain: true }
        : await scanHeld(scanner, path, bytes, baselined.has(path));
      if (outcome.isPlain && index === indexes[0]) plain.add(path, bytes);
      record(index, outcome);
    }
  };

  /** The rules go by the path, so a blob that is too large to hold is read again for each. */
  const again: [id: string, index: number][] = [];
  const scanBlob = async (blob: Blob, content: ByteStream, size: number): Promise<void> => {
    const [first = 0, ...others] = blob.indexes;
    if (size <= HELD_BYTES) return scanBytes(blob, await content.bytes(size));
    for (const index of others) again.push([blob.id, index]);
    return scanStreamed(first, content, size);
  };

  /** A change cannot be judged without its files. History is scanned as far as it is there. */
  const lack = ({ indexes }: Blob): void => {
    if (!job.isHistory) throw missingBlob(paths[indexes[0] as number] as string);
    for (const index of indexes) record(index, notRead("not-fetched"));
  };

  try {
    for (let batch = askForBatch(); batch !== undefined; ) {
      const following = askForBatch();
      for (const blob of batch) {
        const held = repository.blobs.get(blob.id);
        if (held) await scanBytes(blob, held);
        else if (!(await stream?.next((content, size) => scanBlob(blob, content, size)))) lack(blob);
      }
      batch = following;
    }
    stream?.ask(again.map(([id]) => id));
    for (const [, index] of again) await stream?.next((content, size) => scanStreamed(index, content, size));
    return share;
  } finally {
    stream?.close();
  }
}
