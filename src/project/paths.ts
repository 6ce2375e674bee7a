/** Project paths: relative to the root, with `/`; the root itself is the empty string. */
import { isUtf8 } from "node:buffer";
import nodePath, { type PlatformPath } from "node:path";

export const joinPath = (folder: string, name: string): string =>
  folder === "" ? name : `${folder}/${name}`;
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const isWithin = (folder: string, path: string): boolean =>
  folder === "" || path === folder || path.startsWith(`${folder}/`);

/** Whether the paths that were named take this one in. Naming none means the whole project. */
export const isSelected = (named: readonly string[], path: string): boolean =>
  named.length === 0 || named.some((folder) => isWithin(folder, path));

/** The folders above a path, outermost first, without the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf("/", 1); end >= 0; end = path.indexOf("/", end + 1))
    folders.push(path.slice(0, end));
  return folders;
}

/** The same order on every machine and in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

export const byPath = (a: { readonly path: string }, b: { readonly path: string }): number =>
  compareText(a.path, b.path);

export const withSlashes = (path: string, platform: PlatformPath = nodePath): string =>
  path.replaceAll(platform.sep, "/");

/** A path of the operating system as a project path, or nothing if it lies outside `root`. */
export function relativeTo(
  root: string,
  path: string,
  platform: PlatformPath = nodePath,
): string | undefined {
  const relative = withSlashes(platform.relative(root, platform.resolve(root, path)), platform);
  return isWithin("..", relative) || platform.isAbsolute(relative) ? undefined : relative;
}

/** The path that a file is judged as. One outside the project keeps its folders, which say what it is for. */
export const judgedPath = (root: string, file: string): string =>
  relativeTo(root, file) ?? withSlashes(file).replace(/^\//, "");

const RAW_BYTE = /([\udc80-\udcff])/u;

/** A name that is not UTF-8 keeps its high bytes as lone surrogates, so that it can still be opened. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const names = bytes.toString("latin1").split("/");
  return names
    .map((name) =>
      isUtf8(Buffer.from(name, "latin1")) ? Buffer.from(name, "latin1").toString() : asRawBytes(name),
    )
    .join("/");
}

const asRawBytes = (name: string): string =>
  name.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));

export function encodeName(path: string): Buffer {
  const parts = path.split(RAW_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 === 1 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))),
  );
}

/** A path's bytes, one character each: how git sorts and matches them. */
export const asBytes = (path: string): string =>
  /[^\0-\x7f]/.test(path) ? encodeName(path).toString("latin1") : path;
export const fromBytes = (bytes: string): string =>
  /[^\0-\x7f]/.test(bytes) ? decodeName(Buffer.from(bytes, "latin1")) : bytes;

/** What to hand to `node:fs` for a project path. */
export function diskPath(root: string, path: string): string | Buffer {
  const full = `${root}/${path}`;
  return RAW_BYTE.test(path) ? encodeName(full) : full;
}
