/** A secret in a shell script. */
import { type ShellPiece, shellPieces } from "../text/shell.js";
import { asWritten, type Occurrence, type Slot, spliced, UNSURE_OF_VALUE } from "./slot.js";

/** A command inside double quotes has quotes of its own. */
const OPEN_COMMAND = /\$\((?![^()]*\))|^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$/;
/** What a shell would act on, in each kind of text. */
const ACTIVE: Readonly<Partial<Record<ShellPiece["kind"], RegExp>>> = {
  bare: /[$`\\*?[{]|^~/,
  double: /[$`\\]/,
  document: /[$`\\]/,
  single: /(?!)/,
};

function pieceAt({ text, start, end }: Occurrence): ShellPiece | undefined {
  for (const piece of shellPieces(text)) if (piece.end > start) return piece.end >= end ? piece : undefined;
  return undefined;
}

export function inShell(occurrence: Occurrence): Slot {
  const { text, start, end } = occurrence;
  const piece = pieceAt(occurrence);
  const active = piece && ACTIVE[piece.kind];
  if (piece === undefined || active === undefined)
    return asWritten(occurrence, "it is in a comment, or in text where the shell expands no variable");
  const before = text.slice(piece.start, start);
  const isUnsure = active.test(text.slice(start, end)) || (piece.kind !== "single" && /[$\\]$/.test(before));
  const isInCommand = piece.kind === "double" && OPEN_COMMAND.test(before);
  const slot = asWritten(
    occurrence,
    isUnsure ? UNSURE_OF_VALUE : isInCommand ? "it is in a command inside a string" : undefined,
  );
  const quoted = (part: string): string => (part === "" ? "" : `'${part}'`);
  return {
    ...slot,
    isPart: !/(?:^|=)["']?$/.test(before),
    withReference(reference) {
      if (piece.kind !== "single")
        return spliced(text, occurrence, piece.kind === "bare" ? `"${reference}"` : reference);
      return spliced(
        text,
        piece,
        `${quoted(before.slice(1))}"${reference}"${quoted(text.slice(end, piece.end - 1))}`,
      );
    },
  };
}
