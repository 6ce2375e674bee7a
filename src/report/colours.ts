/** Built as a file of its own, which only a report in colour loads. */
import { Chalk, type ChalkInstance } from "chalk";

export const colours: ChalkInstance = new Chalk({ level: 1 });
