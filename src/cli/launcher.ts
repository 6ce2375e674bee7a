#!/usr/bin/env node
import { startBundle } from "../support/start.js";

startBundle("program.cjs");
