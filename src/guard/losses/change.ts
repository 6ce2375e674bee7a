/** What a call would do to one file. */
export interface Change {
  /** An absolute path. */
  readonly file: string;
  /** The least that would be left of its text. Only the values in it count, so it need not be in order. */
  after(text: string): string;
}

export const replacedBy = (file: string, content = ""): Change => ({ file, after: () => content });

/** A value is looked for without blanks, as agents match an edit's text without them. */
export const squeezed = (text: string): string => text.replace(/[ \t\r\n]+/g, "");

/** Gives the absolute path of a file that a call names. */
export type Locate = (name: string) => string;
