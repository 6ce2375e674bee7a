/** Finds the secrets in one block: as written and under each encoding, one match a secret. */

import { LIMITS } from "../support/limits.js";
import { keyOf } from "./judge/key.js";
import { signOfReal } from "./judge/rank/real.js";
import { COPIED_SECRET, type CopyFinder } from "./known/copies.js";
import type { CustomMatcher } from "./rules/custom.js";
import { colours } from "./search/decoders/colours.js";
import { backslashes, entities, percent } from "./search/decoders/escapes.js";
import { gzip } from "./search/decoders/gzip.js";
import { type Decoder, type Encoding, Layer } from "./search/decoders/layer.js";
import { base64, hex } from "./search/decoders/radix.js";
import { wide } from "./search/decoders/wide.js";
import type { BlockMatcher, Match } from "./search/matcher.js";
import { withoutOverlaps } from "./search/overlaps.js";
import { Source, type Span } from "./search/source.js";
import { wholeValue } from "./search/whole-value.js";
import { familyNamed } from "./syntax/families.js";

export interface Detection extends Match {
  /** From the outside in. */
  readonly encodings?: readonly Encoding[];
  /** The whole encoded text, where that is what gets reported. */
  readonly wrapper?: Span;
  /** What other rules took for the value. */
  readonly rivals?: readonly string[];
  /** The rule that would report a copy, if it were not known for one. */
  readonly otherRule?: string;
  /** The decoded text round it showed that it is not made up. */
  readonly isReal?: boolean;
}

export const reported = (detection: Detection): Span => detection.wrapper ?? detection;

const DECODERS: readonly Decoder[] = [backslashes, percent, entities, ...colours, base64, hex, gzip, wide];
/** In a longer run, the part that holds the secret is reported. */
const MAX_WRAPPER = 16 * 1024;

/** A name that no rule for a kind of file knows. With none, the text would be a program's output. */
const DECODED = "decoded";

const joined = (a: Detection[], b: Detection[]): Detection[] => (b.length === 0 ? a : a.concat(b));

export class Detector {
  private readonly layers = Array.from({ length: LIMITS.decodingDepth }, () => new Layer());

  /** A disabled rule still claims its matches from vaguer rules, which would else report them. */
  constructor(
    private readonly builtIn: BlockMatcher,
    private readonly custom?: CustomMatcher,
    private readonly disabled: ReadonlySet<string> = new Set(),
    private readonly copies?: CopyFinder,
  ) {}

  /** Ordered by position; no two overlap. */
  detect(source: Source): Detection[] {
    return this.detectAt(source, 0, source.path).filter(({ rule }) => !this.disabled.has(rule.id));
  }

  /** `path` is the file's, at any depth. */
  private detectAt(source: Source, depth: number, path: string): Detection[] {
    const { matches, runs } = this.builtIn.match(source);
    let found: Detection[] = this.custom ? joined(matches, this.custom.match(source)) : matches;
    if (this.copies) found = joined(found, this.copies.match(source, path));
    source.isReadFar ||= this.custom !== undefined;
    if (depth < LIMITS.decodingDepth) {
      for (const decoder of DECODERS) {
        if (decoder.applies(source, runs))
          found = joined(found, this.detectEncoded(source, runs, decoder, depth, path));
      }
    }
    if (found.length === 0) return found;
    return withoutOverlaps(found, this.disabled).map(({ match, rivals }, index, winners) => ({
      ...wholeValue(source, match, rivals, winners[index + 1]?.match.start),
      key: keyOf(source.text, match, rivals),
      original: [match, ...rivals].find(({ original }) => original)?.original,
      otherRule:
        match.rule === COPIED_SECRET ? rivals.find(({ rule }) => rule !== match.rule)?.rule.id : undefined,
      rivals: [match, ...rivals].flatMap((each) => [each.value, ...(each.rivals ?? [])]),
    }));
  }

  private detectEncoded(
    source: Source,
    runs: readonly Span[],
    decoder: Decoder,
    depth: number,
    path: string,
  ): Detection[] {
    const layer = this.layers[depth] as Layer;
    decoder.decode(source, runs, layer.reset(source.bytes.length, false));
    const { content } = layer;
    if (content === undefined) return [];
    const { encodings } = decoder;
    const decoded = new Source(
      content,
      DECODED,
      decoder.family ? familyNamed(decoder.family) : source.family,
    );
    const inner = this.detectAt(decoded, depth + 1, path);
    source.isReadFar ||= decoded.isReadFar;
    if (inner.length === 0) return inner;
    decoder.decode(source, runs, layer.reset(source.bytes.length, true));
    return inner.map((detection) => {
      const { span, piece } = layer.locate(detection);
      const isOpaque =
        encodings.includes("gzip") ||
        ((encodings.includes("base64") || encodings.includes("hex")) &&
          piece.end - piece.start <= MAX_WRAPPER);
      const wrapper = isOpaque ? piece : detection.wrapper && layer.locate(detection.wrapper).span;
      const isReal = detection.isReal || signOfReal({ source: decoded, match: detection }) !== undefined;
      return {
        ...detection,
        ...span,
        wrapper,
        isReal,
        encodings: [...encodings, ...(detection.encodings ?? [])],
      };
    });
  }
}
