import { closest, distance } from "fastest-levenshtein";

/**
 * ` "tols"; did you mean "tools"?`, or nothing if no known word is close. A word that resembles none of
 * ours is never echoed, since it could be a secret.
 */
export function didYouMean(word: string, known: readonly string[]): string | undefined {
  const simplify = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  const simple = simplify(word.slice(0, 80));
  const simplified = known.map(simplify);
  const nearest =
    simplified.find((each) => simple.length >= 5 && each.startsWith(simple)) ?? closest(simple, simplified);
  const isClose = nearest.startsWith(simple)
    ? simple.length >= 3
    : distance(simple, nearest) <= Math.min(3, Math.max(2, nearest.length / 3));
  return isClose
    ? ` "${word.slice(0, 80)}"; did you mean "${known[simplified.indexOf(nearest)]}"?`
    : undefined;
}
