/** The helper thread of an audit: for each batch, it answers which passages hold something. */
import { parentPort, workerData } from "node:worker_threads";
import { findsFor, type Question } from "./judging.js";
import { Projects } from "./projects.js";

const projects = new Projects(workerData.options, workerData.all);
parentPort?.on("message", (batch: Question[]) =>
  parentPort?.postMessage(
    batch.flatMap((question, index) => (findsFor(question, projects).length > 0 ? index : [])),
  ),
);
