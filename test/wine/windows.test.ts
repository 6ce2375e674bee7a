/** The command and the guard under Windows' own node.exe, in Wine. */
import { execFileSync } from "node:child_process";
import { openSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { everydayTests } from "../platform/everyday.js";
import { condaPackage, debianPackages } from "../support/programs.js";
import { folder } from "../support/project.js";

const RELAY = fileURLToPath(new URL("git-relay.cjs", import.meta.url));
let programs = "";

const environment = () => ({
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  LANG: "C.UTF-8",
  WINEPREFIX: `${programs}/wine`,
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=;winemenubuilder.exe=d",
  WINEPATH: `Z:${programs}`,
});

beforeAll(() => {
  debianPackages("wine", "wine", "wine64");
  programs = condaPackage("nodejs=22", "win-64");
  // Wine starts out as Windows 7, on which Node will not run.
  execFileSync("wine", ["reg", "add", "HKCU\\Software\\Wine", "/v", "Version", "/d", "win10", "/f"], {
    env: { ...environment(), HOME: programs },
    stdio: "ignore",
  });
});

/** node.exe cannot use a pipe of Linux's, so its streams are files. */
function node(project, args, input = "") {
  const files = folder({ input, stdout: "", stderr: "" });
  const stdio = ["input", "stdout", "stderr"].map((name) => openSync(files.path(name), "r+"));
  const { status } = project.exec(process.execPath, [RELAY, `${programs}/node.exe`, ...args], {
    stdio,
    env: environment(),
  });
  return { status, stdout: files.read("stdout"), stderr: files.read("stderr") };
}

test("it is Windows' Node", () => {
  expect(node(folder(), ["-p", "process.platform"]).stdout.trim()).toBe("win32");
});

everydayTests(node);
