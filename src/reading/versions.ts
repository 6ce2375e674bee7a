/** The versions of a file are mostly the same. So a secret is told once, and what was clean is not scanned again. */
import { formatOf } from "../containers/formats.js";
import { EDIT_MARGIN, type FileScanner } from "../secrets/search/file-scanner.js";
import type { Secret } from "../secrets/secret.js";
import { editedStretches } from "../text/edits.js";
import { sniffEncoding } from "../text/encoding.js";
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

/** Branches take turns in a file's history, so the last version is not always the most alike. */
const KEPT = 4;

/** The last few versions of one file that held no secret. */
export class PlainVersions {
  private path = "";
  private versions: Buffer[] = [];

  constructor(private readonly scanner: FileScanner) {}

  add(path: string, bytes: Buffer): void {
    this.versions = [bytes, ...(path === this.path ? this.versions.slice(0, KEPT - 1) : [])];
    this.path = path;
  }

  /** Whether this version is plain too, by a look at only where it differs. */
  vouchFor(path: string, bytes: Buffer): boolean {
    if (path !== this.path || formatOf(bytes) !== undefined || sniffEncoding(bytes) !== "bytes") return false;
    const distance = ({ length }: Buffer): number => Math.abs(length - bytes.length);
    const nearest = this.versions.reduce((best, each) => (distance(each) < distance(best) ? each : best));
    return editedStretches(bytes, nearest, EDIT_MARGIN).every(
      (stretch) => this.scanner.scanBytes(path, bytes.subarray(...stretch)).isPlain,
    );
  }
}
