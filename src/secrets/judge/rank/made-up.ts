/** The signs that a secret is made up: what is said of it, and where it stands. */
import { takeWhile } from "../../../support/collections.js";
import { anyIn, wordsOf } from "../../rules/words.js";
import { ancestorLines, lineAfter, linesAbove } from "../../search/source.js";
import type { Signs } from "../signs.js";
import { isManualPage } from "./paths.js";
import { before, type Subject } from "./subject.js";

const NAMED_FOR_A_TEST = /^test(?:[_-][a-z]+){2}/i;
const COMMENT_LINE = /^\s*(?:#|\/\/|\/?\*|--|;|<!--)/;
const TRAILING_COMMENT = /\s(?:#|\/\/|\/\*|--|<!--).*/;
const CALLS_IT_A_DUMMY = /(?<!not an? |no |the )\b(?:dummy|fake|bogus)\b|\bnot (?:a )?real\b/i;

function isCalledDummy({ source: { text }, match }: Subject): boolean {
  const trailing = TRAILING_COMMENT.exec(lineAfter(text, match.end, 200))?.[0] ?? "";
  const [line = ""] = linesAbove(text, match.start, 1);
  // A line that is commented out is an old setting, not a remark on this one.
  const remark = COMMENT_LINE.test(line) && !line.includes("=") ? line : "";
  return CALLS_IT_A_DUMMY.test(`${trailing} ${remark}`);
}

export const SAID_TO_BE_MADE_UP: Signs<Subject> = {
  "named as made up": ({ source, match }) => {
    const words = wordsOf(match.key ?? "");
    return anyIn("madeUp", words) || (source.syntax === "code" && words.includes("test"));
  },
  "a test's value": ({ match }) => NAMED_FOR_A_TEST.test(match.value),
  "its comment calls it a dummy": isCalledDummy,
};

/** Rust keeps a file's tests at its end. */
const RUST_TESTS_LEFT_OPEN = /^#\[cfg\(test\)\]\s+mod \w+ \{\s*$(?![\s\S]*^\})/m;

const above = ({ source, match: { start } }: Subject): string =>
  source.text.slice(Math.max(0, start - 30_000), start);

const isInRustTests = (subject: Subject): boolean =>
  subject.source.path.endsWith(".rs") && RUST_TESTS_LEFT_OPEN.test(above(subject));

export const IN_A_TEST = "in a test";

/** Real keys are pasted into these too, so a change that adds one is news. */
export const IN_A_PLACE_FOR_SAMPLES: Signs<Subject> = {
  [IN_A_TEST]: (subject) => subject.purpose === "test" || isInRustTests(subject),
  "in a sample or a template": ({ purpose }) => purpose === "sample",
  "in a manual": ({ source, purpose }) => purpose === "manual" || isManualPage(source),
};

const DOC_COMMENT = /^\s*(?:\*|\/\/[/!]|>>>|iex>) /;
/** The word as a heading, a field or a tag; not as a part of `example.com`. */
const OPENS_EXAMPLE =
  /(?<![\w./-])(?:(?:examples?|usage)["']? ?(?:[:({]|= ?[{"'`])|@example\b|for example\b|example re(?:sponse|quest)\b|e\.g\.)/i;
const AFTER_A_FLAG = /\s--?[\w-]+[ =]?["']?$/;
const HELP_LINES = 8;

/** An example reaches over the lines indented under it, a comment's later lines, and a help text's commands. */
function isInExample(subject: Subject): boolean {
  const { text } = subject.source;
  const { start } = subject.match;
  const line = before(subject, 200);
  const earlier = linesAbove(text, start, HELP_LINES);
  const comment = takeWhile([line, ...earlier], (each) => COMMENT_LINE.test(each));
  const help = subject.source.syntax === "code" && AFTER_A_FLAG.test(line) ? earlier : [];
  return [line, ...ancestorLines(text, start, 3), ...comment, ...help].some((each) =>
    OPENS_EXAMPLE.test(each),
  );
}

const ELIXIR_DOC_LEFT_OPEN = /@(?:module)?doc (?:~[sS])?"""(?![\s\S]*""")/;

const isInDocComment = (subject: Subject): boolean =>
  DOC_COMMENT.test(before(subject, 200)) || ELIXIR_DOC_LEFT_OPEN.test(above(subject));

export const SHOWN_AS_EXAMPLE: Signs<Subject> = {
  "in a doc comment": (subject) => subject.source.syntax === "code" && isInDocComment(subject),
  "in an example": (subject) => subject.source.syntax !== "prose" && isInExample(subject),
  "in somebody else's code": ({ purpose }) => purpose === "vendored",
};
