/** The user's launcher starts this file. A release that lacks it would take the home folder for the project. */
import { startBundle } from "../support/start.js";

process.argv[3] = "--user";
startBundle("hook.cjs");
