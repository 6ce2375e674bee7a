/** Secrets that must keep their severity wherever they stand, put into an application's own tests and docs. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expand, pick, type Random } from "../scripts/shapes.js";
import type { Sample } from "./samples.js";
import { exec } from "./setup.js";

const PEM = "<dash:5>BEGIN PRIVATE KEY<dash:5>\\n<b64:64>\\n<b64:64>\\n<dash:5>END PRIVATE KEY<dash:5>\\n";

const ADDED_TO_A_FILE: Readonly<Record<string, readonly string[]>> = {
  "provider's token": [
    'value = "«ghp_<alnum:36>»"',
    'client("«sk_live_<alnum:24>»")',
    "«sk-ant-api03-<b64url:93>AA»",
  ],
  "key under its provider's name": [
    'DATADOG_API_KEY = "«<hex:32>»"',
    'mailjet_secret: "«<alnum:32>»"',
    'openAiKey = "«<alnum:40>»"',
  ],
  "service account": [`{"type": "service_account", "project_id": "shop", "private_key": "«${PEM}»"}`],
  "password beside an outside host": [
    'url = "postgres://app:«<alnum:16>»@db.acme-corp.net/shop"',
    'host = "smtp.acme-corp.net"\nuser = "mailer"\npassword = "«<human>»"',
    "mysql -h db.acme-corp.net -u app -p«<human>» shop",
  ],
};
const IN_AN_IGNORED_FILE = ["DB_PASSWORD=«<human>»", "SESSION_SECRET=«<hex:64>»", `SIGNING_KEY="«${PEM}»"`];

/** Chosen by the plainest of patterns, so that the detector has no say in it. */
const PLACES: readonly RegExp[] = [
  /(?:(?:^|\/)(?:tests?|t)\/.*|_test)\.(?:c|go|java|js|t|php|py|rb|erl)$/,
  /(?:^|\/)(?:docs?\/.*\.(?:md|rst|txt|pod|xml)|README[.\w]*)$/,
];

export const IGNORED_NAME = "local.env";

/** Each sample is one of the application's files with a secret added, or a new file that git is to ignore. */
export function plantedSamples(folder: string, random: Random): Sample[] {
  const files = exec(folder, "git", "ls-files", "--stage", "-z")
    .split("\0")
    .flatMap((entry) => /^100.*\t(.*)/.exec(entry)?.[1] ?? []);
  return PLACES.flatMap((place) => {
    const paths = files.filter((path) => place.test(path));
    if (paths.length === 0) throw new Error(`${folder} has no file that matches ${place}`);
    const added = Object.entries(ADDED_TO_A_FILE).flatMap(([label, shapes]) =>
      shapes.map((shape) => {
        const path = pick(random, paths);
        const text = readFileSync(join(folder, path), "utf8").replace(/[«»]/g, "").replace(/\r\n?/g, "\n");
        return { label, path, text: `${text}\n\n${expand(shape, random)}\n` };
      }),
    );
    const ignored = IN_AN_IGNORED_FILE.map((shape) => ({
      label: "git-ignored file",
      path: join(dirname(pick(random, paths)), IGNORED_NAME),
      text: `${expand(shape, random)}\n`,
    }));
    return [...added, ...ignored];
  });
}
