/** Recognises values that stand where a secret goes, but are none. */
import { WORDY, wordiness } from "./randomness.js";

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "i");

const TEMPLATE = anyOf(
  /\$\{|\{\$|\$\(|\{\{|\}\}|\{%|<%|<\?|#\{|%\(|%\{|\/%[sd]|\\\(/,
  /<[\w .:/|-]{2,}>|\{[\w.[\]'"$:!]*\}/,
  /^[<[{(].*[>\]})]$/,
  /^[<[{(][a-z_ -]+$/,
  /^(?:%\d?\$?[sdvqr]\W*)+$/,
  /^\$\d$|^%\w+\(.*\)%$/,
);

/** Marks a variable only round a name: a generated password can start with `$` or `%` too. */
const VARIABLE =
  /^(?:\$(?:env:)?|[@:*&!]|__|(?=[%~#].*[%~#]$)[%~#]+)([A-Za-z_][\w.:>[\]'"$/-]*?)(?:[%!@~#]+|__)?$/i;

const POINTER = anyOf(
  /^[a-z][a-z0-9+.-]{1,20}:\/\//,
  /^(?:arn|vault|ssm|env|file|classpath|urn|ref\+\w+|secretsmanager|keyring|data):/,
  /^(?:projects|secret|kv)\/[\w.-]+\//,
  /^(?:\.{1,2}|~)[/\\]|^[a-z]:[/\\]/,
  /^[\w./\\$-]+\.(?:pem|key|crt|pub|p8|p12|pfx|jks|gpg|asc|json|ya?ml|toml|txt|env|conf|xml|html?|[jt]sx?|php|py|rb|md|png|svg)$/,
  /^[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}$/,
);

const UNUSABLE = anyOf(
  /^ENC[[(]|^\{(?:cipher|aes|ssha|sha|bcrypt|md5|crypt)|^\$ANSIBLE_VAULT|^encrypted:|^Ag[\w+/]{300}/,
  /^\$(?:[1256y]|2[abxy]|apr1|argon2\w*|pbkdf2[\w-]*|scrypt|P|H)\$|^(?:pbkdf2|scrypt|argon2|bcrypt)\w*[:$]/,
  /^(?:sha-?(?:1|224|256|384|512)|md5|h1)[-:$=]/,
  /^(?:ssh-|ecdsa-|AAAA[BCE][23]|age1|MI[IG]|MF[kw]w|MCow|LS0tLS1CRUdJTi|-----)/,
);

const NUMBER_LIKE = anyOf(
  /^[~^<>=v]*\d+(?:\.[\dx*]+)+(?:[-+:][\w.]+)?$/,
  /^#[0-9a-f]{3,8}$/,
  /^\d+(?:px|r?em|ms|[smhd]|days?|[kmg]i?b?|bits?|%)$/,
  /^\d{4}-\d\d-\d\d/,
);

const FILLER =
  /^(?<same>.)\k<same>+$|(?<mark>[x*#.0_?-])\k<mark>{5}|(?:^|[^a-z])x{3,}(?:[^a-z]|$)|\.{3}|\*{3}|\xe2\x80[\xa2\xa6]/i;
const STAND_IN_WORDS =
  /example|placeholder|redacted|change[_ -]?(?:me|this|it)|replace[_ -]?(?:me|this|with)|your[_ -]?(?:[a-z]+[_ -]?){0,3}(?:key|token|secret|pass)|(?:^|[^a-z])(?:your|dummy|fake|sample|todo|fixme|insert|mock|not[_-]?(?:a[_-]?)?real)(?![a-z])|[_-]here$/i;

function isVariable(value: string): boolean {
  const name = VARIABLE.exec(value)?.[1];
  return name !== undefined && (/^(?:[A-Z0-9_]+|[a-z_]+)$/.test(name) || wordiness(name) >= WORDY);
}

function isPath(value: string): boolean {
  return /^\/[\w.-]+(?:\/[\w.-]+)*\/?$/.test(value) && (value.length < 12 || wordiness(value) >= 0.5);
}

/** Whether the value only shows where to put the real one: `xxxx`, `your-key-here`. */
export function isStandIn(value: string): boolean {
  return FILLER.test(value) || STAND_IN_WORDS.test(value);
}

/** Whether the value is a stand-in, a reference to the secret, or a hash or ciphertext of it. */
export function isPlaceholder(value: string): boolean {
  return (
    isStandIn(value) ||
    TEMPLATE.test(value) ||
    isVariable(value) ||
    POINTER.test(value) ||
    isPath(value) ||
    UNUSABLE.test(value) ||
    NUMBER_LIKE.test(value)
  );
}
