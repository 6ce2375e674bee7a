/** A secret is in many versions of its file, and is told once, for the first. */
import type { Secret } from "../secrets/secret.js";
import { isNotable, type Share } from "./share.js";

const identityOf = ({ digest, inside = "" }: Secret): string => `${digest}${inside}`;

/** `versions` are a file's secrets, oldest version first. An allow comment holds for every version, as it came too late for the first. */
export function firstOfEach(versions: readonly (readonly Secret[])[]): Secret[] {
  const firsts = new Map<string, Secret>();
  for (const secret of versions.flat()) {
    const first = firsts.get(identityOf(secret)) ?? secret;
    firsts.set(identityOf(secret), secret.isAllowed ? { ...first, isAllowed: true } : first);
  }
  return [...firsts.values()];
}

/** Takes from the last version what the one before it, which was just scanned, has too. That keeps memory flat. */
export function dropRepeats({ notable }: Share, paths: readonly string[], index: number): void {
  const [newer, older] = [notable.at(-2), notable.at(-1)];
  if (older?.[0] !== index || newer === undefined || paths[newer[0]] !== paths[index]) return;
  const earlier = new Map(older[1].secrets.map((secret) => [identityOf(secret), secret]));
  const secrets = newer[1].secrets.filter(
    (secret) => earlier.get(identityOf(secret))?.isAllowed !== secret.isAllowed,
  );
  newer[1] = { ...newer[1], secrets };
  if (!isNotable(newer[1])) notable.splice(-2, 1);
}
