/** The output of `git cat-file --batch`: for each object a header line, its content and a line break. */

export interface ObjectHeader {
  readonly id: string;
  /** Nothing if git does not have the object; then no content follows. */
  readonly size?: number;
}

export function parseHeader(line: string): ObjectHeader {
  const [id = "", , size] = line.split(" ");
  return { id, size: size === undefined ? undefined : Number(size) };
}

/** The objects that are whole in an output, which may have been cut short. */
export function* wholeObjects(output: Buffer): Generator<[id: string, content: Buffer]> {
  for (let offset = 0; offset < output.length; ) {
    const start = output.indexOf("\n", offset) + 1;
    const { id, size } = parseHeader(output.toString("latin1", offset, start));
    const end = start + (size ?? -1);
    if (start === 0 || end >= output.length) return;
    if (size !== undefined) yield [id, output.subarray(start, end)];
    offset = end + 1;
  }
}
