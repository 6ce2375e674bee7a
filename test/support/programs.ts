/** Real programs that some tests need. Each is installed on first use, outside the repository. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** As it was before the tests hid the user's own settings, which say how to reach the network. */
const env = { ...process.env };
const PROGRAMS = join(tmpdir(), "ctxguard-programs");

export const isOnPath = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;

/** The folder that holds a package of conda-forge's, such as `nodejs=22`. */
export function condaPackage(spec, platform) {
  const prefix = join(PROGRAMS, [spec.replace("=", "-"), platform].filter(Boolean).join("-"));
  if (existsSync(join(prefix, "installed"))) return prefix;
  if (!isOnPath("micromamba"))
    throw new Error("These tests need micromamba on the PATH, to install programs from conda-forge.");
  const args = ["create", "-q", "-y", "-p", prefix, "--override-channels", "-c", "conda-forge", spec];
  execFileSync("micromamba", [...args, ...(platform ? ["--platform", platform] : [])], {
    env,
    stdio: "pipe",
  });
  writeFileSync(join(prefix, "installed"), "");
  return prefix;
}

export const condaPrograms = (spec) => join(condaPackage(spec), "bin");

export function debianPackages(program, ...packages) {
  if (isOnPath(program)) return;
  const asRoot = process.getuid() === 0 ? "" : "sudo";
  const install = `env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${packages.join(" ")}`;
  execFileSync("sh", ["-c", `${asRoot} apt-get update -qq && ${asRoot} ${install}`], { env, stdio: "pipe" });
}
