/** A text file that is being edited, and is given back in the encoding that it had. */
import { type Project, readSettingsFile } from "../project/project.js";
import { writablePath } from "../project/write.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { sniffEncoding } from "../text/encoding.js";
import { transcoderFor } from "../text/transcoder.js";

const BOM = "\xef\xbb\xbf";

export class Draft {
  /** Its bytes, one character each, as UTF-8 if it was UTF-16, and without a BOM. */
  text: string;
  readonly original: string;
  readonly isNew: boolean;
  readonly isWide: boolean;
  private readonly encode: (text: string) => Buffer;

  /** Throws if the file could not be written back as it is. */
  constructor(
    readonly project: Project,
    readonly path: string,
  ) {
    writablePath(project, path);
    const bytes = readSettingsFile(project, path);
    const encoding = bytes ? sniffEncoding(bytes) : "bytes";
    const whole = bytes ? transcoderFor(encoding).toUtf8(bytes).toString("latin1") : "";
    const bom = whole.startsWith(BOM) ? BOM : "";
    this.encode = (text) => transcoderFor(encoding).fromUtf8(Buffer.from(bom + text, "latin1"));
    this.text = this.original = whole.slice(bom.length);
    this.isNew = bytes === undefined;
    this.isWide = encoding.startsWith("utf-16");
    if (encoding === "binary" || bytes?.equals(this.content) === false)
      throw new CtxguardError("it is not text");
  }

  static open(project: Project, path: string): Draft {
    try {
      return new Draft(project, path);
    } catch (error) {
      throw new CtxguardError(`cannot edit ${path}, so nothing was changed: ${causeOf(error)}`);
    }
  }

  get content(): Buffer {
    return this.encode(this.text);
  }

  get isChanged(): boolean {
    return this.text !== this.original;
  }
}
