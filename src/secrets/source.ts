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

function syntaxOf(path: string): Syntax {
  if (CODE.test(path)) return "code";
  return CONFIG.test(path) ? "config" : "prose";
}

export class Source {
  private latin1: string | undefined;
  private knownSyntax: Syntax | undefined;

  constructor(
    readonly bytes: Buffer,
    readonly path: string,
    syntax?: Syntax,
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
