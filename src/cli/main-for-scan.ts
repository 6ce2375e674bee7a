/** Every commit waits for a scan to start, so it has a bundle without the other commands. */
import { run } from "./program.js";
import { scanCommand } from "./scan.js";

export const main = (): Promise<void> => run(process.argv, { Find: [scanCommand] });
