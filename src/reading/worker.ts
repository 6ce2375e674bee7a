/** A helper thread: takes one job, and answers with its share. */
import { parentPort } from "node:worker_threads";
import { createDetector } from "../secrets/create-detector.js";
import { type DiskJob, scanShare } from "./disk-reader.js";

// The job comes only when the walk has ended, so the wait is spent building the prefilter.
createDetector();
parentPort?.once("message", (job: DiskJob) => parentPort?.postMessage(scanShare(job)));
