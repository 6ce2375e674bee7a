/** Reads from a gitleaks regex what our rules spell out: which part is the secret, and a keyword. */
import { tokensOf } from "../secrets/rules/pattern-dialects.js";

const CAPTURE = /^\((?:\?P?<\w+>)?$/;
/** It changes no secret, and makes a backtracking engine try each place many times. */
const OPTIONAL_START = /^((?:\(\?i\))?)(?:\[[^\][]+\]|\.|\\w)(?:\{0,\d+\}|\*)\??(?=[(\w])/;

/**
 * The outermost group round the last repeat. gitleaks takes the first group, which may be only a prefix, as in
 * `(dev|live)_\w+`; but what is not marked, the guard leaves in sight.
 */
function groupOfLastRepeat(tokens: readonly string[]): number | undefined {
  const open: number[] = [];
  let group: number | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.startsWith("(") && !token.endsWith(")")) open.push(index);
    if (token === ")") open.pop();
    if (/^[*+{]$/.test(token) && !/^(?:\\s| )$/.test(tokens[index - 1] ?? ""))
      group = open.find((at) => CAPTURE.test(tokens[at] ?? ""));
  }
  return group;
}

/** Names a group `secret`. `number` is the rule's `secretGroup`. */
export function withSecretGroup(regex: string, number: number): string {
  const tokens = tokensOf(regex).map((token) => (CAPTURE.test(token) ? "(" : token));
  const captures = tokens.flatMap((token, index) => (token === "(" ? index : []));
  const group = captures[number - 1] ?? groupOfLastRepeat(tokens);
  if (group === undefined) return tokens.join("");
  return tokens.with(group, "(?<secret>").join("").replace(OPTIONAL_START, "$1");
}

const SHORTEST_KEYWORD = 3;

/** The longest fixed text that is in every match, if there is one. With it, most files need not be searched. */
export function keywordOf(regex: string): string | undefined {
  const tokens = tokensOf(regex);
  // For each open group: its runs of fixed text, and whether it has alternatives.
  const groups = [{ runs: [""], isChoice: false }];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    const group = groups.at(-1) as (typeof groups)[number];
    const isOptional = /^[?*{]$/.test(tokens[index + 1] ?? "");
    const character = /^(?:([\w :=@/-])|\\([!-/:-@]))$/.exec(token)?.slice(1).join("");
    if (token === "{") index = Math.max(index, tokens.indexOf("}", index));
    if (token.startsWith("(") && !token.endsWith(")")) groups.push({ runs: [""], isChoice: false });
    else if (token === ")" && groups.length > 1) {
      groups.pop();
      groups.at(-1)?.runs.push(...(group.isChoice || isOptional ? [] : group.runs), "");
    } else if (character && !isOptional) group.runs.push(`${group.runs.pop()}${character}`);
    else group.runs.push("");
    group.isChoice ||= token === "|";
  }
  const [{ runs, isChoice }] = groups as [(typeof groups)[number]];
  const longest = runs.reduce((a, b) => (b.length > a.length ? b : a));
  return isChoice || longest.length < SHORTEST_KEYWORD ? undefined : longest;
}
