import { startBundle } from "../support/start.js";

startBundle("hook.cjs");
