#!/usr/bin/env node
import { startBundle } from "../support/start.js";

// Only a command's name is kept, as an argument could be anything.
const command = /^[a-z]{1,10}$/.exec(process.argv[2] ?? "")?.[0];
const isChange = process.argv.some((each) => /^--(?:staged|pre-commit)$/.test(each));
startBundle(command === "scan" ? "scan.cjs" : "program.cjs", isChange ? "change" : command);
