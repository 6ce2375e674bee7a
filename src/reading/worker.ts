/** A helper thread: takes one job, and answers with its share. */
import { parentPort } from "node:worker_threads";
import { createDetector } from "../secrets/search/create-detector.js";
import { scanBlobShare } from "./blob-reader.js";
import { scanDiskShare } from "./disk-reader.js";
import type { Job } from "./share.js";

// The job comes only when the walk has ended, so the wait is spent building the prefilter.
createDetector();
parentPort?.once("message", async (job: Job) => {
  parentPort?.postMessage(await (job.ids ? scanBlobShare : scanDiskShare)(job));
});
