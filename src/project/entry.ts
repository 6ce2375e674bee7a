/** `special` is a pipe, a socket or a device; `submodule` is one whose files are not at hand. */
export type EntryKind = "file" | "folder" | "link" | "submodule" | "special";

export interface Entry {
  readonly name: string;
  readonly kind: EntryKind;
}
