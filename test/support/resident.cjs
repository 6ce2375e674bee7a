/** Runs the built bundles one after another, each from its first line with a `process` of its own. See resident.ts. */
const fs = require("node:fs");
const { createRequire } = require("node:module");
const { dirname } = require("node:path");
const { Readable, Writable } = require("node:stream");
const { runInThisContext } = require("node:vm");
const { receive, send } = require("./messages.cjs");

const requests = fs.openSync(process.argv[2], "r");
const replies = fs.openSync(process.argv[3], "w");
const bundles = new Map();
const EXITED = Symbol("exited");
let job;

function start({ bundle, argv, cwd, env, input }) {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  const run = { written: { 1: [], 2: [] }, unread: Buffer.from(input ?? ""), status: undefined };
  const write = (descriptor, bytes) =>
    run.status === undefined && run.written[descriptor].push(Buffer.from(bytes));
  const output = (descriptor) =>
    new Writable({
      write(chunk, _, done) {
        write(descriptor, chunk);
        done();
      },
    });
  const fields = {
    argv: [process.execPath, ...argv],
    exitCode: undefined,
    stdin: Readable.from([run.unread]),
    stdout: output(1),
    stderr: output(2),
    on: () => {},
    exit(code) {
      run.status ??= code ?? own.exitCode ?? 0;
      throw EXITED;
    },
  };
  const own = Object.create(process, Object.getOwnPropertyDescriptors(fields));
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
        write(descriptor, bytes);
        return bytes.length;
      },
    },
  };
  job = { run, own };
  if (!bundles.has(bundle))
    bundles.set(bundle, runInThisContext(`(process) => ${fs.readFileSync(bundle, "utf8")}`));
  const load = createRequire(bundle);
  bundles.get(bundle)(own)((name) => modules[name] ?? load(name), bundle, dirname(bundle));
}

process.on("uncaughtException", (error) => {
  if (error === EXITED) return setImmediate(() => {});
  job.run.written[2].push(Buffer.from(String(error.stack)));
  job.run.status = 99;
  return setImmediate(() => {});
});

// A run is over when it has nothing left to wait for, as a process is.
process.on("beforeExit", () => {
  if (job) {
    const { run, own } = job;
    const [stdout, stderr] = [1, 2].map((descriptor) => Buffer.concat(run.written[descriptor]).toString());
    send(replies, { status: run.status ?? own.exitCode ?? 0, stdout, stderr });
    process.chdir("/");
  }
  const request = receive(requests);
  if (request === undefined) process.exit();
  setImmediate(start, request);
});
