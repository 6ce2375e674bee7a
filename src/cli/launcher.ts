#!/usr/bin/env node
import { runCached } from "../support/cached-script.js";

runCached("program.cjs");
