import { runCached } from "../cached-script.js";

runCached("hook.cjs");
