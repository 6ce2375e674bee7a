/** The little that is known here of a POSIX shell's syntax. */

/** A path as it must be typed in a command. */
export function shellWord(path: string): string {
  const word = path.startsWith("-") ? `./${path}` : path;
  return /^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export interface ShellPiece {
  /** A `document` is the body of a here-document in which variables are expanded. In what is `literal`, none are. */
  readonly kind: "blank" | "comment" | "operator" | "single" | "double" | "bare" | "document" | "literal";
  readonly start: number;
  readonly end: number;
}

const PIECES: readonly (readonly [ShellPiece["kind"], RegExp])[] = [
  ["blank", /(?:[ \t\r]|\\\r?\n)+/y],
  ["comment", /(?<=^|[\s;&|(])#.*/y],
  ["operator", /&&|\|[|&]?|(?:(?<![^\s;&|(])\d|&)?(?:>>|>[|&]?|<<<|<<-?|<&?)|[;&()\n`]/y],
  ["literal", /\$'(?:\\.|[^'\\])*'/sy],
  ["single", /'[^']*'/y],
  ["double", /"(?:\\.|\$\((?:[^()]|\([^()]*\))*\)|[^"\\])*"/sy],
  ["bare", /(?:\\.|[^\s'"`;&|()<>\\$]|\$(?!'))+|./sy],
];
const DOCUMENT_MARK = /[ \t]*(["'\\]?)([\w.-]+)/y;

function pieceAt(text: string, start: number): ShellPiece {
  const [kind, pattern] = PIECES.find(([, each]) => {
    each.lastIndex = start;
    return each.test(text);
  }) as (typeof PIECES)[number];
  return { kind, start, end: pattern.lastIndex };
}

/** Cuts a script into pieces, of which those that touch make a word. */
export function* shellPieces(text: string): Generator<ShellPiece> {
  const documents: RegExpExecArray[] = [];
  for (let at = 0; at < text.length; ) {
    const piece = pieceAt(text, at);
    yield piece;
    at = piece.end;
    const operator = piece.kind === "operator" ? text.slice(piece.start, at) : "";
    DOCUMENT_MARK.lastIndex = at;
    const mark = /^\d?<<-?$/.test(operator) && DOCUMENT_MARK.exec(text);
    if (mark) documents.push(mark);
    for (const [, quote, name] of operator === "\n" ? documents.splice(0) : []) {
      const closing = new RegExp(`^\\t*${name}\\r?$`, "gm");
      closing.lastIndex = at;
      const end = closing.test(text) ? closing.lastIndex : text.length;
      yield { kind: quote ? "literal" : "document", start: at, end };
      at = end;
    }
  }
}
