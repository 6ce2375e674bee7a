/** Real applications with their tests: upstream's own source, as Debian 12 keeps it for anyone to fetch. */
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { aptIndex } from "./debian.js";
import { cached, exec, git } from "./setup.js";

type ByLanguage = Readonly<Record<string, readonly string[]>>;

/** The rules were tuned on these. */
const FIRST_BATCH: ByLanguage = {
  C: ["mosquitto", "pgbouncer"],
  Go: [
    "caddy",
    "docker-registry",
    "etcd",
    "gh",
    "influxdb",
    "nats-server",
    "prometheus",
    "restic",
    "syncthing",
  ],
  Java: ["jetty9", "zookeeper"],
  JavaScript: ["cockpit", "npm"],
  Perl: ["request-tracker5"],
  PHP: ["composer", "mediawiki", "phpmyadmin"],
  Python: ["keystone"],
  Ruby: ["redmine"],
};

/** These were first measured when that tuning had ended. */
const LAST_BATCH: ByLanguage = {
  Erlang: ["rabbitmq-server"],
  Go: ["rclone"],
  Java: ["tomcat10"],
  PHP: ["roundcube"],
  Python: ["mitmproxy"],
};

export interface Application {
  readonly name: string;
  readonly language: string;
  readonly isInLastBatch: boolean;
}

export const APPLICATIONS: readonly Application[] = [FIRST_BATCH, LAST_BATCH].flatMap((batch) =>
  Object.entries(batch).flatMap(([language, names]) =>
    names.map((name) => ({ name, language, isInLastBatch: batch === LAST_BATCH })),
  ),
);

/** Needs apt-get and tar. Nothing in a package is run. */
export function applicationFolder({ name }: Pick<Application, "name">): string {
  const index = aptIndex("deb-src", "bookworm");
  return cached(`application-${name}`, (folder) => {
    exec(folder, "apt-get", ...index, "source", "--tar-only", "--only-source", name);
    const files = readdirSync(folder);
    const upstream = files.find((file) => /\.orig\.tar\.\w+$/.test(file)) as string;
    exec(folder, "tar", "xf", upstream, "--strip-components=1", "--no-same-owner");
    for (const file of files) rmSync(join(folder, file));
    // As in a clone: a file that upstream ships is tracked, whatever its .gitignore says.
    git(folder, "init");
    git(folder, "add", "--force", ".");
    git(folder, "commit", "--quiet", "--message", "upstream");
  });
}
