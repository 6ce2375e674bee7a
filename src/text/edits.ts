/** Finds where two versions of a text differ, roughly and at the speed of a memory compare. */

export type Stretch = readonly [start: number, end: number];

const STEP = 256;
const ANCHOR = 128;
const MAX_DEPTH = 8;

/** How many bytes are equal from these offsets on, or back from them, in whole steps. */
function equalRun(a: Buffer, atA: number, b: Buffer, atB: number, most: number, direction: 1 | -1): number {
  let run = 0;
  for (let step = 16 * STEP; step >= STEP; ) {
    const shift = direction === 1 ? run : -run - step;
    const isEqual =
      run + step <= most &&
      a.compare(b, atB + shift, atB + shift + step, atA + shift, atA + shift + step) === 0;
    if (isEqual) run += step;
    else step /= 4;
  }
  return run;
}

function* editsIn(
  text: Buffer,
  own: Stretch,
  other: Buffer,
  others: Stretch,
  depth: number,
): Generator<Stretch> {
  const most = Math.min(own[1] - own[0], others[1] - others[0]);
  const head = equalRun(text, own[0], other, others[0], most, 1);
  const tail = equalRun(text, own[1], other, others[1], most - head, -1);
  const [start, end] = [own[0] + head, own[1] - tail];
  const [otherStart, otherEnd] = [others[0] + head, others[1] - tail];
  // What lies between two edits is found by looking for a piece of its middle.
  const middle = (start + end) >> 1;
  const found =
    depth < MAX_DEPTH && end - start > 16 * STEP
      ? other.subarray(otherStart, otherEnd).indexOf(text.subarray(middle, middle + ANCHOR))
      : -1;
  if (found >= 0) {
    yield* editsIn(text, [start, middle], other, [otherStart, otherStart + found], depth + 1);
    yield* editsIn(text, [middle, end], other, [otherStart + found, otherEnd], depth + 1);
  } else if (text.compare(other, otherStart, otherEnd, start, end) !== 0) yield [start, end];
}

/** Where `text` is not as `other` is, in whole lines and with a margin. A deletion is only its margins. */
export function editedStretches(text: Buffer, other: Buffer, margin: number): Stretch[] {
  const stretches: [number, number][] = [];
  for (const [from, to] of editsIn(text, [0, text.length], other, [0, other.length], 0)) {
    const start = from > margin ? text.lastIndexOf(0x0a, from - margin) + 1 : 0;
    const end = text.indexOf(0x0a, to + margin) + 1 || text.length;
    const last = stretches.at(-1);
    if (last !== undefined && start <= last[1]) last[1] = end;
    else stretches.push([start, end]);
  }
  return stretches;
}
