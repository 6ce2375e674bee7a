/** Judges a value that a person may have chosen. The surer the place, the less the value must show. */
import { lineAfter } from "../source.js";
import { looksLikePassword, mayBeChosen } from "../values/passwords.js";
import { COMMENT, ENVIRONMENT_NAME, type Statement, surroundingsOf } from "./statement.js";

const SERVICE_NAME =
  /(?:^|[_.-])(?:db|database|datasource|jdbc|mysql|postgres|pg|redis|mongo|smtp|mail|ldap|ftp|keystore)[_.-]?pass|\.(?:datasource|db|mail)\./i;
/** Such a name is a switch about passwords. */
const SWITCH_NAME =
  /(?:^|[_.-])(?:update|show|use|require|allow|check|ask|has|is|no|on|forgot|reset|change|confirm|enter|save|remember|hide|generate|label|error)[_.-]/i;
const TRANSLATIONS =
  /i18n|l10n|locale|lang|translation|messages|strings|(?:^|[/_.])(?!db|ci|qa|mq)[a-z]{2}(?:[_-][A-Z]{2})?\.(?:json|ya?ml|properties|toml|ini|xml)$/;
const LOGIN_SETTING =
  /(?:^|[\s"'<.,{])(?:host(?:name)?|port|database|dbname|server|user(?:name)?)["']? ?[:=>] ?["']?[a-z0-9]/m;
/** What comes before a `name=value` pair in a connection string or a query, and not in an argument list. */
const PAIR_IN_STRING = /(?:["'`?&]|["'`][^"'`]*=[^"'`,]*[; ])$/;

export function isChosenPassword(statement: Statement): boolean {
  const { source, name, kind, value } = statement;
  const isEnvironment = ENVIRONMENT_NAME.test(name);
  const isChosenSecret = kind === "secret" && (/secret(?:_?key)?$/i.test(name) || isEnvironment);
  if ((kind !== "password" && !isChosenSecret) || !belongsToName(statement)) return false;
  // `secret: tls-cert-2024` names a secret that is kept elsewhere.
  if (kind !== "password")
    return (
      looksLikePassword(value) &&
      /\d\d|[!@#%^*]/.test(value) &&
      (isEnvironment || !/^[a-z\d]+(?:-[a-z\d]+){2}/.test(value))
    );
  // A pass is also a step of a compiler or a test result.
  if (/(?:^|[a-z])Pass$|^pass$/.test(name) && source.syntax === "code" && !/\d|\W.*\W/.test(value))
    return false;
  return looksLikePassword(value) || (isPasswordSetting(statement) && mayBeChosen(value));
}

/** Whether this is a setting that holds a password and nothing else, so that even a plain word is one. */
function isPasswordSetting(statement: Statement): boolean {
  const { source, name, value, link, isQuoted } = statement;
  if (name === "PWD" || /[,(]\s*$/.test(link) || SWITCH_NAME.test(name) || TRANSLATIONS.test(source.path))
    return false;
  if (source.syntax !== "config") return isQuoted && SERVICE_NAME.test(name) && !value.includes(" ");
  if (ENVIRONMENT_NAME.test(name)) return true;
  // A label starts with a capital, and may be a phrase.
  if (/^[A-Z][a-z]*$|[ \x80-\xff]/.test(value)) return SERVICE_NAME.test(name) && !value.includes(" ");
  // Two or three joined words are more often the name of something than a passphrase.
  if (/^[a-z]+(?:[_-][a-z]+){1,2}$/.test(value)) return SERVICE_NAME.test(name);
  // JSON also holds schemas and form fields.
  const isOwnKey = /^pass(?:word|wd)$/i.test(name) && !source.path.endsWith(".json");
  return isOwnKey || SERVICE_NAME.test(name) || LOGIN_SETTING.test(surroundingsOf(statement, 200));
}

/** Whether the syntax alone says that the value belongs to the name. */
function belongsToName({ source, before, name, link, isQuoted, value, end }: Statement): boolean {
  const isFlag = name.startsWith("-") || before.endsWith("-");
  const isTernary = /\? ?["']$/.test(before);
  if (isTernary || (/^pass$/i.test(name) && /^[\s[]+$/.test(link))) return false;
  // In a list, only a flag or a call's first argument names what follows.
  if (/^["'`]\s*,/.test(link) && !/value/i.test(link))
    return isFlag || (/[(,] ?["']$/.test(before) && before.includes("("));
  if (link.includes(",") && !/value|default/i.test(link)) return false;
  if (isQuoted) return !/[\w\]]\([bru@]?$/.test(link) || /(?:byte|from|String|Str|of|Secret)\(.?$/.test(link);
  if (source.syntax === "code") {
    const isInString = link === "=" && (ENVIRONMENT_NAME.test(name) || isFlag || PAIR_IN_STRING.test(before));
    return (
      isInString ||
      before.endsWith("${") ||
      link.endsWith(">") ||
      (/[:=]|is/.test(link) && COMMENT.test(before))
    );
  }
  if (/[(,]\s*$/.test(link)) return false;
  const endsLine = /^\s*(?:$|[#;\\<]|\/\/)/.test(lineAfter(source.text, end, 40));
  if (/^[ \t]+$/.test(link))
    return isFlag || (endsLine && /^\s*(?:ENV |set(?:env)? (?:-\w+ )?)?$/.test(before));
  return endsLine || link === "=" || /\d/.test(value);
}
