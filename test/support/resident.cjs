/** Runs the built bundles' commands one after another, each with its own arguments, environment and streams. See resident.ts. */
const fs = require("node:fs");
const { createRequire } = require("node:module");
const { dirname } = require("node:path");
const { Readable, Writable } = require("node:stream");
const { runInThisContext } = require("node:vm");
const { receive, send } = require("./messages.cjs");

const requests = fs.openSync(process.argv[2], "r");
const replies = fs.openSync(process.argv[3], "w");
const EXITED = Symbol("exited");
let run;

const write = (into, descriptor, bytes) =>
  into.status === undefined && into.written[descriptor].push(Buffer.from(bytes));

/** What the bundles take for `process`. */
const own = Object.create(process);
const setOwn = (fields) => Object.defineProperties(own, Object.getOwnPropertyDescriptors(fields));
setOwn({
  on: () => {},
  exit(code) {
    run.status ??= code ?? own.exitCode ?? 0;
    throw EXITED;
  },
});

const modules = {
  "node:process": own,
  "node:fs": {
    ...fs,
    readSync(descriptor, into, ...rest) {
      if (descriptor !== 0) return fs.readSync(descriptor, into, ...rest);
      const count = run.unread.copy(into);
      run.unread = run.unread.subarray(count);
      return count;
    },
    writeSync(descriptor, bytes, ...rest) {
      if (descriptor > 2) return fs.writeSync(descriptor, bytes, ...rest);
      write(run, descriptor, bytes);
      return bytes.length;
    },
  },
};

const bundles = new Map();

function loaded(bundle) {
  if (!bundles.has(bundle)) {
    const load = createRequire(bundle);
    const evaluate = runInThisContext(`(process) => ${fs.readFileSync(bundle, "utf8")}`)(own);
    bundles.set(
      bundle,
      evaluate((name) => modules[name] ?? load(name), bundle, dirname(bundle)),
    );
  }
  return bundles.get(bundle);
}

function start({ bundle, argv, cwd, env, input }) {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  const started = { written: { 1: [], 2: [] }, unread: Buffer.from(input ?? ""), status: undefined };
  const output = (descriptor) =>
    new Writable({
      write(chunk, _, done) {
        write(started, descriptor, chunk);
        done();
      },
    });
  run = started;
  setOwn({
    argv: [process.execPath, ...argv],
    exitCode: undefined,
    stdin: Readable.from([run.unread]),
    stdout: output(1),
    stderr: output(2),
  });
  loaded(bundle).main();
}

process.on("uncaughtException", (error) => {
  if (error === EXITED) return setImmediate(() => {});
  run.written[2].push(Buffer.from(String(error.stack)));
  run.status = 99;
  return setImmediate(() => {});
});

// A run is over when it has nothing left to wait for, as a process is.
process.on("beforeExit", () => {
  if (run) {
    const [stdout, stderr] = [1, 2].map((descriptor) => Buffer.concat(run.written[descriptor]).toString());
    send(replies, { status: run.status ?? own.exitCode ?? 0, stdout, stderr });
    process.chdir("/");
  }
  const request = receive(requests);
  if (request === undefined) process.exit();
  setImmediate(start, request);
});
