/** The names of a table's columns, which SQLite keeps only in the statement that made it. */

const TOKEN =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"]|"")*"?|`[^`]*`?|'(?:[^']|'')*'?|\[[^\]]*\]?|[(),]|[^\s(),"`'[]+/g;
const CONSTRAINT = /^(?:constraint|primary|unique|check|foreign)$/i;
/** Longer than that of a table with the most columns that SQLite allows by default. */
const LONGEST = 256 * 1024;

interface Definition {
  /** Those outside its own brackets. */
  readonly words: string[];
  /** The first word of each item inside them. */
  readonly listed: string[];
}

const unquoted = (name: string): string => name.replace(/^["`'[]|["`'\]]$/g, "");

function definitionsIn(statement: string): Definition[] {
  const definitions: Definition[] = [];
  let depth = 0;
  let previous = "";
  for (const [token] of statement.slice(0, LONGEST).matchAll(TOKEN)) {
    if (/^(?:--|\/\*)/.test(token)) continue;
    if (token === "(") depth++;
    else if (token === ")") depth--;
    else if (token !== ",") {
      const startsItem = previous === "(" || previous === ",";
      if (depth === 1 && startsItem) definitions.push({ words: [], listed: [] });
      if (depth === 1) definitions.at(-1)?.words.push(token);
      else if (depth === 2 && startsItem) definitions.at(-1)?.listed.push(token);
    }
    previous = token;
  }
  return definitions;
}

const says = ({ words }: Definition, word: string): boolean =>
  words.some((each) => each.toLowerCase() === word);

/** In the order in which a row holds them: a computed column is not held, and without row ids the key comes first. */
export function columnsOf(statement: string): string[] {
  const definitions = definitionsIn(statement);
  const isColumn = ({ words: [first = ""] }: Definition): boolean => !CONSTRAINT.test(first);
  const nameOf = ({ words: [first = ""] }: Definition): string => unquoted(first);
  const names = definitions
    .filter((each) => isColumn(each) && (!says(each, "as") || says(each, "stored")))
    .map(nameOf);
  const key = definitions.find((each) => says(each, "primary"));
  if (key === undefined || !/without\s+rowid/i.test(statement.slice(statement.lastIndexOf(")"))))
    return names;
  const first = isColumn(key) ? [nameOf(key)] : key.listed.map(unquoted);
  const taken = new Set(first.map((name) => name.toLowerCase()));
  return [...first, ...names.filter((name) => !taken.has(name.toLowerCase()))];
}
