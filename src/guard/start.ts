import { runCached } from "../support/cached-script.js";

runCached("hook.cjs");
