/** What rules look at: a block of bytes, and what its file's name says about it. */

/** In `code`, a bare word is a variable; in `config` it is a value; `prose` can hold either. */
export type Syntax = "code" | "config" | "prose";

export interface Span {
  readonly start: number;
  readonly end: number;
}

const CODE =
  /\.(?:[cm]?[jt]sx?|map|vue|svelte|astro|py[iwx]?|ipynb|r[bs]|rake|erb|go|php|java|kts?|scala|groovy|gradle|[cf]s|vb|[ch](?:pp|c|xx)?|mm?|swift|dart|exs?|erl|lua|p[lm]|r|jl|hs|clj[sc]?|sol|zig|s?css|less|html?|tf|hcl|sql|proto|graphql)$/i;
const CONFIG =
  /(?:\.(?:env|ya?ml|json[c5]?|toml|ini|cfg|c(?:o)?nf|config|properties|xml|plist|tfvars|tfstate|(?:ba|z|k|fi)?sh|bat|cmd|ps1|mk|service|xcconfig)|(?:^|\/)(?:\.[^/]+|(?:docker|container|make|proc)file[^/]*|credentials|config|env\.[^/]+))$/i;

/** `config.php.example` is written as `config.php` is. */
const COPY_ENDING = /(?<=[^/])\.(?:example|sample|dist|template|tmpl|tpl|j2|in|bak|orig|old)$/i;

export function syntaxOf(path: string): Syntax {
  const original = path.replace(COPY_ENDING, "");
  if (CODE.test(original)) return "code";
  return CONFIG.test(original) || CONFIG.test(path) ? "config" : "prose";
}

/** How far past its match a check may read: no further than the prefilter keeps text at hand. */
export const REACH_AHEAD = 16 * 1024;
export const HEAD_BYTES = 16 * 1024;

export class Source {
  /** Set by a scan that met a rule which reads the whole file, or far below a heading. */
  isReadFar = false;
  private latin1: string | undefined;
  private knownSyntax: Syntax | undefined;

  /** `head` is the start of the file, for a block that is not its first. */
  constructor(
    readonly bytes: Buffer,
    readonly path: string,
    syntax?: Syntax,
    private readonly head?: string,
  ) {
    this.knownSyntax = syntax;
  }

  /** The bytes as Latin-1, so that an offset means the same in both. Made only when a rule needs it. */
  get text(): string {
    this.latin1 ??= this.bytes.toString("latin1");
    return this.latin1;
  }

  get syntax(): Syntax {
    this.knownSyntax ??= syntaxOf(this.path);
    return this.knownSyntax;
  }

  /** Where a table's header is. */
  get fileHead(): string {
    return this.head ?? this.text.slice(0, HEAD_BYTES);
  }

  slice(start: number, end: number): Source {
    return new Source(this.bytes.subarray(start, end), this.path, this.syntax);
  }
}

/** The text of the line before `offset`, at most `reach` characters of it. */
export function lineBefore(text: string, offset: number, reach: number): string {
  const floor = Math.max(0, offset - reach);
  let start = offset;
  while (start > floor && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return text.slice(start, offset);
}

/** The text of the line from `offset` on, at most `reach` characters of it. */
export function lineAfter(text: string, offset: number, reach: number): string {
  const window = text.slice(offset, offset + reach);
  const end = window.search(/[\r\n]/);
  return end < 0 ? window : window.slice(0, end);
}

const PARENT_REACH = 24 * 1024;
const PARENT_LINES = 60;

/** Where the nearest line above that is indented less starts, as in YAML and in formatted JSON. */
export function parentLineStart(text: string, offset: number): number | undefined {
  const line = lineBefore(text, offset, 200);
  const indent = line.length - line.trimStart().length;
  let end = offset - line.length - 1;
  for (let count = 0; indent > 0 && end > 0 && offset - end < PARENT_REACH && count < PARENT_LINES; count++) {
    const above = lineBefore(text, end, PARENT_REACH);
    const depth = above.search(/\S/);
    if (depth >= 0 && depth < indent) return end - above.length;
    end -= above.length + 1;
  }
  return undefined;
}

export function parentKey(text: string, offset: number): string | undefined {
  const start = parentLineStart(text, offset);
  return start === undefined
    ? undefined
    : /^\s*["']?([\w.-]+)["']?(?::| ?=)/.exec(lineAfter(text, start, 300))?.[1];
}

export const LOCK_FILE = /(?:\.lockb?|[.-]lock\.\w+|\.sum|go\.mod)$/;
