/** The signs that a secret opens only something on a developer's machine, or a service that lives for one run. */
import { takeWhile } from "../../../support/collections.js";
import { anyIn, isIn, wordsOf } from "../../rules/words.js";
import { ancestorLines, lineBefore, linesAbove } from "../../search/source.js";
import { firstSign, type Signs } from "../signs.js";
import { isStockAtHeart } from "../values/chosen.js";
import { knownWords } from "../values/vocabulary.js";
import { isForLocalHost } from "./hosts.js";
import {
  around,
  before,
  isForService,
  isPassword,
  isWeak,
  kindOf,
  type Subject,
  wordsOfKey,
} from "./subject.js";

const USER_OR_DATABASE =
  /(?:(?:user(?:name| ?id)?|uid|login|db|database)(?:_name)?["']? ?(?:=>|[:=,]) *|\s-u ?|:\/\/)["']?([^\s"';,:]+)/gi;

const isAlsoUser = (subject: Subject): boolean =>
  Array.from(around(subject, 300).matchAll(USER_OR_DATABASE)).some(
    ([, user]) => user === subject.match.value,
  );

const STARTS_CONTAINER = /\b(?:docker|podman) (?:container )?(?:run|create)\b/;
const CONTINUED = /\\\s*$/;
const MOST_LINES = 12;

function isGivenToContainer(text: string, offset: number): boolean {
  const command = takeWhile(linesAbove(text, offset, MOST_LINES), (line) => CONTINUED.test(line));
  return [lineBefore(text, offset, 400), ...command].some((line) => STARTS_CONTAINER.test(line));
}

const keysAbove = (text: string, offset: number): string[] =>
  ancestorLines(text, offset, 6).map((line) => wordsOf(line.split(":")[0] as string).join(" "));

/** CircleCI lists services under `docker`. Under a service's `credentials` or `auth` is the login for the registry that its image comes from. */
function isServiceSetting(text: string, offset: number): boolean {
  const keys = keysAbove(text, offset);
  return (
    (keys.includes("services") || keys.includes("docker")) &&
    !keys.includes("auth") &&
    !keys.includes("credentials")
  );
}

const MOST_USES = 8;

/** The job that starts a service also logs in to it, under other names. */
function isStartedByJob({ source: { text }, match: { value } }: Subject): boolean {
  for (
    let at = text.indexOf(value), uses = 0;
    at >= 0 && uses < MOST_USES;
    at = text.indexOf(value, at + 1), uses++
  ) {
    const isForDatabase = anyIn("throwAwayServices", wordsOf(lineBefore(text, at, 60)));
    if (isForDatabase && (isServiceSetting(text, at) || isGivenToContainer(text, at))) return true;
  }
  return false;
}

/** A script of any other name may start the container on a server. */
const DEVELOPERS_TASKS = /(?:^|\/)(?:(?:package|composer|deno)\.json|Makefile|[Jj]ustfile|Taskfile\.ya?ml)$/;
const FOR_TRYING = ["test", "testing", "dev", "development", "local", "demo", "admin"];

function isThrowAway(subject: Subject): boolean {
  const { source, match, purpose } = subject;
  const isPlain = kindOf(subject) === "words";
  if (purpose === "ci")
    return (
      isStartedByJob(subject) || isLocal(subject) || isPlain || (isWeak(subject) && isForService(subject))
    );
  if (isGivenToContainer(source.text, match.start) && isPassword(subject))
    return isPlain || (DEVELOPERS_TASKS.test(source.path) && (isWeak(subject) || isForService(subject)));
  const isCareless =
    isStockAtHeart(match.value) || knownWords(match.value).some((word) => FOR_TRYING.includes(word));
  return purpose === "compose" && isWeak(subject) && (isCareless || (isPlain && isForService(subject)));
}

const FRAMEWORK_SETTINGS_FOR_DEVELOPMENT =
  /(?:^|\/)config\/(?:(?:dev|test)\.exs|environments\/(?:development|test)\.rb)$/;
const ELIXIR = /\.exs?$/;
const DEVELOPMENT_SECTIONS = ["development", "test"];

const isForDevelopment = ({ source, match }: Subject): boolean =>
  FRAMEWORK_SETTINGS_FOR_DEVELOPMENT.test(source.path) ||
  (source.family.id === "yaml" &&
    DEVELOPMENT_SECTIONS.includes(keysAbove(source.text, match.start).at(-1) ?? ""));

/** Its name may have the project's before it. */
const isFrameworkSecret = (subject: Subject): boolean =>
  wordsOfKey(subject).join("") === "secret" ||
  wordsOfKey(subject).some(
    (_, index, words) => index < 2 && isIn("frameworkSecrets", words.slice(index).join("")),
  );

export const isLocal = (subject: Subject): boolean =>
  isPassword(subject) && isForLocalHost(subject.source.text, subject.match);

const DEVELOPMENT: Signs<Subject> = {
  "for a throw-away service": isThrowAway,
  "the same as its user's name": (subject) => isWeak(subject) && isAlsoUser(subject),
  "for a local host": (subject) => isWeak(subject) && isLocal(subject),
  "for development or tests": (subject) =>
    isFrameworkSecret(subject)
      ? subject.purpose === "ci" || isForDevelopment(subject)
      : (subject.match.rule.check === "private-key" || (isPassword(subject) && isWeak(subject))) &&
        isForDevelopment(subject),
  "a salt, which opens nothing alone": (subject) =>
    wordsOfKey(subject).at(-1) === "salt" &&
    (subject.match.verdict?.isThin || (ELIXIR.test(subject.source.path) && isFrameworkSecret(subject))),
};

/** A server in production has its database on the same machine too, as most WordPress sites do. */
const isForProduction = (subject: Subject): boolean =>
  subject.source.path.endsWith("wp-config.php") ||
  (subject.purpose !== "ci" &&
    anyIn("real", [
      ...wordsOf(subject.source.path),
      ...keysAbove(subject.source.text, subject.match.start),
      ...wordsOf(before(subject, 60)).filter((word) => word.startsWith("prod")),
    ]));

export function signOfDevelopment(subject: Subject): string | undefined {
  const sign = firstSign(DEVELOPMENT, subject);
  return sign === undefined || isForProduction(subject) ? undefined : sign;
}
