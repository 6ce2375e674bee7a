/** What the benchmarks take from Debian, through the machine's own mirror. Needs apt-get, and no root. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, exec } from "./setup.js";

const aptOptions = (folder: string): string[] =>
  [
    `Dir::Etc::sourcelist=${folder}/sources.list`,
    "Dir::Etc::sourceparts=-",
    `Dir::State::lists=${folder}/lists`,
    "Dir::Cache::pkgcache=",
    "Dir::Cache::srcpkgcache=",
  ].flatMap((setting) => ["-o", setting]);

/** The options that point apt-get at an index of one suite, kept apart from the machine's own. */
export function aptIndex(type: "deb" | "deb-src", suite: string): string[] {
  const index = cached(`${type}-${suite}`, (folder) => {
    const targets = exec(folder, "apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian");
    const [mirror] = targets.split("\n");
    if (!mirror) throw new Error("apt knows no Debian mirror; run `apt-get update` on a Debian system first");
    writeFileSync(join(folder, "sources.list"), `${type} ${mirror} ${suite} main\n`);
    mkdirSync(join(folder, "lists/partial"), { recursive: true });
    exec(folder, "apt-get", ...aptOptions(folder), "update");
  });
  return aptOptions(index);
}

/** Each package is unpacked into a folder of its name. */
export const debianPackages = (name: string, packages: readonly string[], suite = "bookworm"): string =>
  cached(name, (folder) => {
    exec(folder, "apt-get", ...aptIndex("deb", suite), "download", ...packages);
    for (const archive of readdirSync(folder)) {
      exec(folder, "dpkg-deb", "-x", archive, archive.replace(/_.*/, ""));
      rmSync(join(folder, archive));
    }
  });

/** Debian 12 has no gitleaks, and that of 13 is older than `gitleaks dir`. `GITLEAKS` names another build. */
export const gitleaks = (): string =>
  process.env.GITLEAKS ??
  join(debianPackages("gitleaks-forky", ["gitleaks"], "forky"), "gitleaks/usr/bin/gitleaks");
