/** Finds the secrets in a passage. Text that is from a file is judged as a scan would judge that file. */
import { locate } from "../guard/named-files.js";
import { mayBeForeign } from "../project/dependencies.js";
import { judgedPath, relativeTo } from "../project/paths.js";
import type { Detection } from "../secrets/detector.js";
import { purposeOf } from "../secrets/judge/rank/paths.js";
import type { Original } from "../secrets/known/known.js";
import { reportable } from "../secrets/known/sources.js";
import { secretsInOutput } from "../secrets/redact/redactor.js";
import { asText } from "../secrets/rules/words.js";
import { lineAfter, lineBefore, Source } from "../secrets/search/source.js";
import { fileInGutter, takeOffGutters, withoutGutters } from "../secrets/syntax/gutters.js";
import { LINE_NUMBER, type Passage } from "./conversation.js";
import { isWhole } from "./known-pieces.js";
import type { AuditedProject } from "./projects.js";

export interface Find {
  readonly value: string;
  readonly detection?: Detection;
  readonly original?: Original;
  readonly isPartial?: boolean;
  /** The file that it came from. */
  readonly file?: string;
  /** Set if no file is known: the value with what stands before it, by which a file that it quotes can be told. */
  readonly quote?: string;
}

/** The ways in which a diff or a search names a file above its lines, and how each of those lines starts. */
const SECTIONS: readonly (readonly [heading: RegExp, line: RegExp])[] = [
  [/^(?:\+\+\+ b|--- a)\/(.+)/, /^(?:[-+ \\]|@@.*|$)/],
  [/^File: (.+)/, /^L\d+[:-] /],
  [/^(\S*[./]\S*?):(?:\d+:\d+)?$/, /^(?: {2}Line \d+: |[ >] +\d+: |$)/],
];
const LEAD = 16;
const LONGEST_SECTION = 32 * 1024;

export const quoteAt = (text: string, start: number, end: number): string =>
  withoutGutters(lineBefore(text, start, 400))
    .slice(-LEAD)
    .trimStart() + text.slice(start, end);

/** The file that a search's gutter or a diff's heading names, with the text that is from it. */
function sectionAt(
  text: string,
  { start, end }: Detection,
): readonly [name: string, text: string] | undefined {
  const line = lineBefore(text, start, 4000) + text.slice(start, end) + lineAfter(text, end, 4000);
  const named = fileInGutter(text, start);
  const bare = withoutGutters(line);
  if (named !== undefined && /[./]/.test(named) && bare.startsWith(" ".repeat(named.length)))
    return [named, bare.trimStart()];
  const lines = (text.slice(Math.max(0, start - LONGEST_SECTION), end) + lineAfter(text, end, 4000)).split(
    "\n",
  );
  for (const [heading, opening] of SECTIONS) {
    const top = lines.findLastIndex((each) => heading.test(each) || !opening.test(each));
    const name = top < lines.length - 1 ? heading.exec(lines[top] ?? "")?.[1] : undefined;
    if (name !== undefined)
      return [
        name,
        lines
          .slice(top + 1)
          .map((each) => each.replace(opening, ""))
          .join("\n"),
      ];
  }
  return undefined;
}

export class PassageJudge {
  /** `folder` is where the conversation ran. */
  constructor(
    private readonly audited: AuditedProject,
    private readonly folder: string,
  ) {}

  findsIn(passage: Passage): Find[] {
    const files = passage.files?.map((name) => locate(name, this.folder)) ?? [];
    const file = files.length === 1 ? files[0] : undefined;
    const source = file === undefined ? Source.of(passage.text) : this.asFile(file, passage.text);
    const runs = this.audited.pieces.in(source);
    const known = runs.map(
      (run): Find => ({ value: run.owner.value, original: run.owner, isPartial: !isWhole(run), file }),
    );
    const { policy } = this.audited;
    if (passage.state === "written")
      return [
        ...known,
        ...policy.detector.detect(source).map((detection) => ({ value: detection.value, detection })),
      ];
    const detections = file === undefined ? this.inOutput(source) : this.secretsOf(file, source);
    const others = detections.filter(
      ({ start, end }) => !runs.some((run) => run.start < end && start < run.end),
    );
    return [
      ...known,
      ...others.flatMap((detection): Find[] => {
        const { value, original } = detection;
        if (original) return [{ value: original.value, original, file }];
        return file === undefined
          ? this.placed(detection, source.text, files, passage)
          : [{ value, detection, file }];
      }),
    ];
  }

  private inOutput(output: Source): Detection[] {
    const { policy } = this.audited;
    const { bare, isSure } = takeOffGutters(output.text);
    return isSure
      ? secretsInOutput(policy, bare === output.text ? output : Source.of(bare), bare)
      : secretsInOutput(policy, output, bare);
  }

  /** In output that quotes files, a finding stands if one of them would have it. */
  private placed(detection: Detection, text: string, files: readonly string[], { via }: Passage): Find[] {
    const { value, start, end } = detection;
    const section = via === "prompt" ? undefined : sectionAt(text, detection);
    const candidates = section ? [locate(asText(section[0]), this.folder)] : files;
    if (candidates.length === 0)
      return [{ value, detection, quote: via === "prompt" ? undefined : quoteAt(text, start, end) }];
    const near =
      section?.[1] ??
      text.slice(text.lastIndexOf("\n", Math.max(0, start - 2000)) + 1, end + 2000).replace(LINE_NUMBER, "");
    const overlaps = (other: Detection): boolean =>
      other.value.includes(value) || value.includes(other.value) || value.includes("\n");
    const holders = candidates.filter((file) => this.secretsOf(file, this.asFile(file, near)).some(overlaps));
    if (holders.length === 0) return [];
    return [
      section
        ? { value, detection, file: holders[0] }
        : { value, detection, quote: quoteAt(text, start, end) },
    ];
  }

  private asFile(file: string, text: string): Source {
    return Source.of(text, judgedPath(this.audited.project.root, file));
  }

  /** Git ignores a dependency's files too, but they are not the developer's own. */
  private secretsOf(file: string, source: Source): Detection[] {
    const { project, policy } = this.audited;
    const all = policy.detector.detect(source);
    if (all.length === 0) return all;
    const isOutside = relativeTo(project.root, file) === undefined;
    const isPrivate = source.path.split("/").some(mayBeForeign)
      ? false
      : isOutside
        ? purposeOf(source.path) === undefined
        : undefined;
    return reportable(policy, source, all, isPrivate);
  }
}
