#!/usr/bin/env node
import { runCached } from "../cached-script.js";

runCached("program.cjs");
