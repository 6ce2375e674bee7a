/** Finds a project's known values in a text, whole or in part, as `cut` prints them. */
import type { Original } from "../secrets/known/known.js";
import { isWordAt, SHORTEST_PIECE } from "../secrets/known/known-values.js";
import { type Run, RunIndex } from "../secrets/known/runs.js";
import type { Source } from "../secrets/search/source.js";

export const isWhole = ({ owner, start, end }: Run<Original>): boolean => end - start === owner.value.length;

export class KnownPieces {
  private readonly index = new RunIndex<Original>();

  constructor(originals: readonly Original[]) {
    for (const original of originals) this.index.add(original, original.value, original.publicLength ?? 0);
  }

  in(source: Source): Run<Original>[] {
    if (this.index.isEmpty) return [];
    return this.index.runsIn(source.bytes).filter((run) => {
      const { owner, offset, start, end } = run;
      if (!owner.isGenerated) return isWhole(run) && isWordAt(source.text, run);
      return (
        isWhole(run) || offset + end - start - Math.max(offset, owner.publicLength ?? 0) >= SHORTEST_PIECE
      );
    });
  }
}
