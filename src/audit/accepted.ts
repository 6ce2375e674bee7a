/** The values that this user has dealt with. The file holds salted hashes, and never leaves the machine. */

import { homedir } from "node:os";
import { join } from "node:path";
import { inTurn } from "../project/turn.js";
import { readDiskFileIfPresent } from "../project/working-tree.js";
import { writeAtomically } from "../project/write.js";
import { digestOf } from "../secrets/secret.js";
import { isTable } from "../support/data.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { sha256 } from "../support/hash.js";
import { LIMITS } from "../support/limits.js";
import { decodeText } from "../text/encoding.js";
import { shownInHome } from "../tools/kit/homes.js";

interface Saved {
  readonly version: 1;
  readonly salt: string;
  /** By hash, when it was accepted. */
  readonly accepted: Readonly<Record<string, string>>;
}

const savedFile = (): string =>
  join(process.env.XDG_STATE_HOME || join(homedir(), ".local/state"), "ctxguard/audit.json");

function load(): Saved | undefined {
  try {
    const bytes = readDiskFileIfPresent(savedFile(), LIMITS.baselineBytes);
    const saved = bytes && JSON.parse(decodeText(bytes));
    if (bytes && (saved?.version !== 1 || typeof saved.salt !== "string" || !isTable(saved.accepted)))
      throw new CtxguardError("it is not a list of accepted secrets in format 1");
    return saved;
  } catch (error) {
    const cause = error instanceof SyntaxError ? "it is not valid JSON" : causeOf(error);
    throw new CtxguardError(`cannot read ${shownInHome(savedFile())}: ${cause}. Delete it to start again`);
  }
}

const hashOf = (salt: string, value: string): string => sha256(salt + digestOf(value));

/** Tells when a value was accepted, if it was. */
export function acceptedTimes(): (value: string) => number | undefined {
  const saved = load();
  return (value) => Date.parse(saved?.accepted[hashOf(saved.salt, value)] ?? "") || undefined;
}

export function accept(values: readonly string[]): void {
  if (values.length === 0) return;
  inTurn({ root: homedir() }, () => {
    const { salt = process.getBuiltinModule("node:crypto").randomUUID(), accepted = {} } = load() ?? {};
    const added = values.map((value) => [hashOf(salt, value), new Date().toISOString()]);
    const saved: Saved = { version: 1, salt, accepted: { ...accepted, ...Object.fromEntries(added) } };
    writeAtomically(savedFile(), `${JSON.stringify(saved, null, 2)}\n`, {
      shownAs: shownInHome(savedFile()),
      makesFolders: true,
      mode: 0o600,
    });
  });
}
