/** Which secrets `extract` is asked for. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { contentPath } from "../project/walk.js";
import { triage } from "../scan/findings.js";
import { whyIncomplete } from "../scan/partial.js";
import { isGap } from "../scan/result.js";
import { type Survey, type SurveyOptions, survey } from "../scan/survey.js";
import type { Secret } from "../secrets/secret.js";
import { resolveOptions } from "../session/request.js";
import { CtxguardError } from "../support/errors.js";

export interface Targets {
  readonly surveyed: Survey;
  /** By path. */
  readonly secrets: ReadonlyMap<string, readonly Secret[]>;
}

/** A column may follow the line, as reports and editors write it. */
const WITH_LINE = /^(.+?):(\d+)(?::\d+)?$/;

export const isOnLine = ({ start, end }: Secret, line: number): boolean =>
  start.line <= line && line <= end.line;

/** In a file or a folder, what a scan reports or a baseline holds. On a line that is named, whatever is found there. */
export async function targetsOf(named: readonly string[], options: SurveyOptions): Promise<Targets> {
  const { cwd = process.cwd() } = options;
  const places = named.map((text) => {
    const [, path = text, line] = (existsSync(resolve(cwd, text)) ? undefined : WITH_LINE.exec(text)) ?? [];
    return { text, path, line: line === undefined ? undefined : Number(line) };
  });
  const paths = places.map(({ path }) => path);
  const surveyed = await survey({ ...options, paths, baseline: false });
  if (surveyed.skipped.some(isGap)) throw new CtxguardError(whyIncomplete(surveyed.skipped));
  const { withSecrets } = surveyed.found;
  const located = resolveOptions({ ...options, paths }).paths;
  const secrets = new Map<string, Secret[]>();
  for (const [index, { text, line }] of places.entries()) {
    const path = located[index] as string;
    const files = withSecrets.filter(({ file }) => path === "" || `${file.path}/`.startsWith(`${path}/`));
    const chosen = files.flatMap((each) => {
      const reported = new Set(
        triage([each], surveyed.target.session.config).open[0]?.secrets.map(
          ({ digest, start }) => digest + start.line,
        ),
      );
      const open = each.secrets.filter(({ digest, start }) => reported.has(digest + start.line));
      const onLine = (all: readonly Secret[]): Secret[] =>
        all.filter((secret) => isOnLine(secret, line ?? 0));
      const wanted =
        line === undefined ? open : onLine(open).length > 0 ? onLine(open) : onLine(each.secrets);
      return wanted.map((secret) => [contentPath(each.file), secret] as const);
    });
    if (line !== undefined && chosen.length === 0)
      throw new CtxguardError(`no secret was found at ${text}, so nothing was changed`);
    for (const [file, secret] of chosen) secrets.set(file, [...(secrets.get(file) ?? []), secret]);
  }
  return { surveyed, secrets };
}
