/**
 * Judges passages in order, on two threads when there are many. The helper only says which of a batch hold something.
 * Those are few and are judged again here, so no value comes back from it.
 */
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { assetPath } from "../support/assets.js";
import type { Passage } from "./conversation.js";
import { type Find, PassageJudge } from "./judge.js";
import type { Projects } from "./projects.js";
import { ELSEWHERE } from "./stores/store.js";

export interface Question {
  readonly passage: Passage;
  /** Where its conversation ran. */
  readonly folder: string | undefined;
}

const WORTHWHILE_BYTES = 16 * 1024 ** 2;
const BATCH_BYTES = 128 * 1024;
const HUGE_BYTES = 2 * 1024 ** 2;
/** The helper always has a next batch, and little waits behind a slow one. */
const HELPERS_BATCHES = 3;
const MOST_WAITING = 8;
const WORTH_REMEMBERING = 500;
const MOST_REMEMBERED = 10_000;
const NONE: readonly Find[] = [];

/** Stores repeat themselves. These passages held nothing, and are told by their place, length and checksum. */
const clean = new WeakMap<Projects, Set<string>>();

export function findsFor({ passage, folder }: Question, projects: Projects): readonly Find[] {
  const { text, state, via, files } = passage;
  const seen = clean.get(projects) ?? new Set();
  const checksum =
    text.length < WORTH_REMEMBERING ? undefined : process.getBuiltinModule("node:zlib").crc32(text);
  const id =
    checksum === undefined
      ? ""
      : [checksum, text.length, state === "written", via === "prompt", folder, files].join();
  if (seen.has(id)) return NONE;
  const audited = (folder === undefined ? undefined : projects.of(folder)) ?? projects.current;
  const finds = new PassageJudge(
    audited,
    folder === undefined || folder === ELSEWHERE ? audited.project.root : folder,
  ).findsIn(passage);
  if (id !== "" && finds.length === 0)
    clean.set(projects, (seen.size < MOST_REMEMBERED ? seen : new Set<string>()).add(id));
  return finds;
}

/** Which passages of a batch hold something. Nothing if the helper has failed, which only makes the audit slower. */
type Answer = readonly number[] | undefined;

class Helper {
  private readonly worker: Worker;
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private hasEnded = false;

  constructor({ options, all }: Projects) {
    const threads = process.getBuiltinModule("node:worker_threads");
    // The caller's own flags, such as --input-type, can stop a worker from loading.
    const settings = {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 6 },
      workerData: { options, all },
    };
    this.worker = new threads.Worker(assetPath("audit-worker.cjs"), settings)
      .on("message", (answer: Answer) => this.waiting.shift()?.(answer))
      .on("error", () => {})
      .on("exit", () => {
        this.hasEnded = true;
        for (const answer of this.waiting.splice(0)) answer(undefined);
      });
  }

  /** A huge passage would be in memory twice. */
  takes(bytes: number): boolean {
    return !this.hasEnded && this.waiting.length < HELPERS_BATCHES && bytes < HUGE_BYTES;
  }

  ask(batch: readonly Question[]): Promise<Answer> {
    this.worker.postMessage(batch.map(({ passage, folder }) => ({ passage, folder })));
    return new Promise((answer) => this.waiting.push(answer));
  }

  close(): void {
    void this.worker.terminate();
  }
}

function* batchesOf<T extends Question>(questions: Iterable<T>): Generator<readonly [T[], number]> {
  let [batch, bytes] = [[] as T[], 0];
  for (const question of questions) {
    batch.push(question);
    bytes += question.passage.text.length;
    if (bytes < BATCH_BYTES) continue;
    yield [batch, bytes];
    [batch, bytes] = [[], 0];
  }
  yield [batch, bytes];
}

type Judged<T> = (readonly [T, readonly Find[]])[];

/** `total` is about how many bytes there are to read. */
export async function* judged<T extends Question>(
  questions: Iterable<T>,
  projects: Projects,
  total: number,
): AsyncGenerator<Judged<T>> {
  const helper = total >= WORTHWHILE_BYTES && availableParallelism() > 1 ? new Helper(projects) : undefined;
  const judge = (batch: readonly T[], answer: Answer): Judged<T> =>
    batch.map((each, index) => [each, (answer?.includes(index) ?? true) ? findsFor(each, projects) : NONE]);
  const queue: (Judged<T> | Promise<Judged<T>>)[] = [];
  try {
    for (const [batch, bytes] of batchesOf(questions)) {
      queue.push(
        helper?.takes(bytes)
          ? helper.ask(batch).then((answer) => judge(batch, answer))
          : judge(batch, undefined),
      );
      // The helper's answers come in only between turns of the event loop.
      if (helper) await new Promise(setImmediate);
      const room = helper && bytes < HUGE_BYTES ? MOST_WAITING : 0;
      while (queue.length > room) yield await (queue.shift() ?? []);
    }
    for (const rest of queue) yield await rest;
  } finally {
    helper?.close();
  }
}
