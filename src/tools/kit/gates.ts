/** The pieces from which a tool states what stops a path. */
import type { PathMatcher, PathRule } from "../../patterns/dialect.js";
import { isWorse, type RuleSource, type ToolVerdict } from "../verdict.js";

/** Says what stops a path, or which rule lets it through; nothing if no rule speaks of it. */
export type Gate = (path: string) => ToolVerdict | undefined;

export const OPEN: Gate = () => undefined;

export const stops = (decision: ToolVerdict | undefined): decision is ToolVerdict =>
  decision !== undefined && decision.verdict !== "exposed";

function sourceOf({ file, line = 1, pattern }: PathRule): RuleSource | undefined {
  return file === undefined ? undefined : { file, line, pattern };
}

export function gateOf(matcher: PathMatcher): Gate {
  return (path) => {
    const hit = matcher(path);
    if (hit === undefined) return undefined;
    const source = sourceOf(hit.rule);
    if (hit.reopens) return { verdict: "exposed", reason: "a negation lets it through", source };
    if (source === undefined)
      return { verdict: "excluded", reason: `its built-in rule ${hit.rule.pattern} covers it` };
    return { verdict: "excluded", reason: `a rule in ${source.file} covers it`, source };
  };
}

/** For what a tool leaves out by its code, not by a pattern. */
export function builtIn(reason: string, test: (path: string) => boolean): Gate {
  return (path) => (test(path) ? { verdict: "excluded", reason } : undefined);
}

/** The best protection that any of the gates gives. */
export function anyOf(...gates: Gate[]): Gate {
  return (path) => {
    let best: ToolVerdict | undefined;
    for (const gate of gates) {
      const decision = gate(path);
      if (decision?.verdict === "excluded") return decision;
      if (decision && (best === undefined || isWorse(best.verdict, decision.verdict))) best = decision;
    }
    return best;
  };
}

/** The gate holds only under a condition that the project cannot show. */
export function onlyIf(condition: string, gate: Gate): Gate {
  return (path) => {
    const decision = gate(path);
    return stops(decision) ? { ...decision, verdict: "conditional", reason: condition } : decision;
  };
}

/** The worst protection that the gates give, for ways in that must all be closed. */
export function allOf(first: Gate, ...others: Gate[]): Gate {
  return (path) =>
    others.reduce((worst, gate) => {
      if (!stops(worst)) return worst;
      const decision = gate(path);
      return decision === undefined || isWorse(decision.verdict, worst.verdict) ? decision : worst;
    }, first(path));
}

export const sends =
  (reason: string): Gate =>
  () => ({ verdict: "exposed", reason });

/** Builds the gate when it is first asked, so that its files are read only if they matter. */
export function lazily(build: () => Gate): Gate {
  let gate: Gate | undefined;
  return (path) => {
    gate ??= build();
    return gate(path);
  };
}

export const isHidden = (path: string): boolean => /(?:^|\/)\./.test(path);

export const namesIn = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));
export const rulesIn = (list: string): PathRule[] => [...namesIn(list)].map((pattern) => ({ pattern }));
