/** A generated value that a change adds to a manual, a template or a test is how real keys leak. An old one stays `low`. */
import type { FileSecrets } from "../../reading/read-secrets.js";
import type { Secret } from "../../secrets/secret.js";
import type { Warning } from "../../tools/verdict.js";
import { isSample, triage } from "../findings.js";
import type { Survey } from "../survey.js";
import type { Origin } from "../target.js";

function raised(
  found: readonly FileSecrets[],
  origins: ReadonlyMap<Secret, Origin>,
  step: "stop" | "mention",
): FileSecrets[] {
  return found.map(({ file, secrets }) => ({
    file,
    secrets: secrets.map((secret) =>
      isSample(secret) && secret.ifNew?.step === step && !origins.has(secret)
        ? { ...secret, severity: secret.ifNew.severity, whyLow: undefined, newIn: secret.whyQuiet }
        : secret,
    ),
  }));
}

/** The survey with the new values in manuals and templates at their full severity, and a warning for those in tests. */
export function withNewSamples(surveyed: Survey, origins: ReadonlyMap<Secret, Origin>): [Survey, Warning[]] {
  const { target, found, accepted } = surveyed;
  const { config } = target.session;
  if (!target.originsOf || !config.changes.checkSamples) return [surveyed, []];
  const { open } = triage(raised(found.withSecrets, origins, "mention"), config, accepted);
  const warnings = open.flatMap(({ file, secrets }) => {
    const [first, ...others] = secrets.filter(({ newIn }) => newIn !== undefined);
    if (first === undefined) return [];
    const more = others.length === 0 ? "" : ` and ${others.length} more`;
    const message = `this change adds a generated value${first.key ? ` (${first.key})` : ""}${more} to a test; if it is a real key, take it out and rotate it`;
    return { code: "new-in-test", file: file.path, line: first.start.line, message };
  });
  return [
    { ...surveyed, found: { ...found, withSecrets: raised(found.withSecrets, origins, "stop") } },
    warnings,
  ];
}
