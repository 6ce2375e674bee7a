import { chownSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bareEnvironment } from "./guard.js";
import { CLI, folder, REPOSITORY } from "./project.js";
import { token, tokenLine } from "./secrets.js";

function scanned() {
  const value = token();
  const project = folder({ ".env": tokenLine(value) });
  const cache = folder();
  const scan = (env) => {
    const { status, output } = project.exec(process.execPath, [CLI, "scan"], {
      env: bareEnvironment({ XDG_CACHE_HOME: cache.root, ...env }),
    });
    return { status, output };
  };
  const files = () =>
    readdirSync(cache.path("ctxguard/compiled")).map((name) => cache.path(`ctxguard/compiled/${name}`));
  return { value, project, scan, files, first: scan() };
}

test("the package holds no compiled code", () => {
  expect(
    readdirSync(`${REPOSITORY}/dist`).filter((name) => !/^types$|\.(?:c?js|json|wasm|bin|txt)$/.test(name)),
  ).toEqual([]);
});

test("the first runs save code that holds no secret, and the later ones only use it", () => {
  const { value, scan, files, first } = scanned();
  const [file] = files();
  expect(first).toEqual({ status: 1, output: expect.stringContaining("1 secret exposed") });
  for (const runs of [2, 3]) expect([scan(), readFileSync(file)[0]]).toEqual([first, runs]);
  const { mtimeMs } = statSync(file);
  expect([scan(), files(), statSync(file).mtimeMs]).toEqual([first, [file], mtimeMs]);
  expect(readFileSync(file).includes(value)).toBe(false);
});

test.each([
  ["empty", () => ""],
  ["cut short", (bytes) => bytes.subarray(0, bytes.length / 2)],
  ["overwritten in the middle", (bytes) => bytes.fill(0xff, 2000, bytes.length - 2000)],
])("a cache that is %s changes nothing, and is made again", (_, damaged) => {
  const { scan, files, first } = scanned();
  const [file] = files();
  const bytes = Buffer.from(damaged(readFileSync(file)));
  writeFileSync(file, bytes);
  expect([scan(), readFileSync(file).equals(bytes)]).toEqual([first, false]);
});

test("a cache that cannot be written, or has no place, changes nothing", () => {
  const { project, scan, first } = scanned();
  for (const XDG_CACHE_HOME of [project.path(".env"), "/proc/none", "relative", ""])
    expect(scan({ XDG_CACHE_HOME, HOME: "", USERPROFILE: "" })).toEqual(first);
  expect(readdirSync(project.root)).toEqual([".env"]);
});

test("a Node with other flags has a cache of its own", () => {
  const { scan, files, first } = scanned();
  expect([scan({ NODE_OPTIONS: "--max-old-space-size=999" }), files().length]).toEqual([first, 2]);
});

test.runIf(process.getuid?.() === 0)("root does not run another user's cache", () => {
  const { scan, files, first } = scanned();
  chownSync(files()[0], 1234, 1234);
  expect([scan(), statSync(files()[0]).uid]).toEqual([first, 0]);
});
