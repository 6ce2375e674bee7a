import { describe, expect, test } from "vitest";
import { isReported } from "../../src/secrets/judge/decision.js";
import { readName } from "../../src/secrets/judge/name.js";
import { readValue } from "../../src/secrets/judge/values/value.js";
import { judge } from "../../src/secrets/judge/verdict.js";
import { listed } from "../../src/secrets/rules/words.js";
import { Source } from "../../src/secrets/search/source.js";
import { nameAt } from "../../src/secrets/syntax/name.js";
import { pairsOf } from "../../src/secrets/syntax/pairs.js";
import { folder, REPOSITORY } from "../support/project.js";
import { make, rulesIn } from "../support/secrets.js";

const each = (table) =>
  Object.entries(table).flatMap(([reading, items]) => items.map((item) => [item, reading]));

describe("a name", () => {
  test.each(
    each({
      sure: [
        "HOST_PASSWORD",
        "dbPw",
        "MYSQLPASS",
        "spring.datasource.password",
        "PASSWORD_PROD_2",
        "CACHE_PASSWORD",
      ],
      likely: [
        "apiKey",
        "HASH_SECRET",
        "PROJECT_TOKEN",
        "STRIPE_KEY",
        "AUTH_SALT",
        "forgotPassword",
        "PASSWORD_REPLICA",
      ],
      weak: ["weatherKey", "key_acme", "KEY", "max_tokens", "sonar.login"],
      faint: ["key", "auth", "salt", "google-auth"],
      no: [
        "PASSWORD_HOST",
        "cacheKey",
        "nextPageToken",
        "csrf_token",
        "publicKey",
        "password_hash",
        "hashedPassword",
        "bypass",
        "monkey",
        "lib/password.py",
        "checksum/secret",
      ],
    }),
  )("%s is %s", (name, strength) => expect(readName(name)).toBe(strength));

  test("every head has a keyword that leads to it", () => {
    const heads = ["passwordHeads", "secretHeads", "tokenHeads", "keyHeads", "hintHeads"].flatMap((list) => [
      ...listed(list),
    ]);
    const nameFor = (head) => ({ login: "sonar.login", salt: "auth_salt" })[head] ?? `shop_${head}`;
    expect(
      heads.filter((head) => rulesIn(make(`${nameFor(head)}=aZ7<alnum:29>`), ".env").length === 0),
    ).toEqual([]);
  });
});

test.each(
  each({
    generated: ["<alnum:40>", "<b64:43>=", "<strong:24>"],
    hex: ["<hex:64>", "<uuid>", "0x<hex:64>"],
    chosen: ["Maple<digit:4>!", "Admin@<digit:4>", "Tiger$Lily<digit:2>", "Maple(<digit:4>)"],
    phrase: ["<words:5>", "walnut-otter-canyon-velvet", "WalnutOtterCanyonVelvet"],
    words: ["sunflower", "pacific_ale", "Welcome!"],
    stock: ["P@ssw0rd", "changeme123", "password1"],
    filler: ["changeme", "your-key-here", "xxxxxxxxxxxx", "<alphabet>", "sk_live_<alnum:6>", "<alnum:20>..."],
    reference: [
      "${DB_PASSWORD}",
      "{{ .Values.password }}",
      "$HOME/keys",
      "%(password)s",
      "!Ref Password",
      "<%= ENV['X'] %>",
    ],
    code: [
      "os.getenv(",
      "config.db.password",
      "/run/secrets/db",
      "scram-sha-256",
      "^[a-z0-9]{8,}$",
      "1.7.1-beta.2",
      "db-password-v2",
    ],
    text: ["Mot de passe", "It must be 8 characters long"],
    ciphertext: ["<bcrypt>", "ENC(<b64:44>)"],
    public: ["0x<hex:40>", "MFkwEwYHKoZI<b64:110>"],
  }),
)("the value %s is %s", (shape, kind) => expect(readValue(make(shape))).toBe(kind));

test.each([
  [".env", "DB_PASSWORD=X", "setting"],
  ["db.json", '{"user": "app", "password": "X"}', "setting"],
  ["form.json", '{"password": "X"}', "literal"],
  ["app.py", 'password = "X"', "literal"],
  ["app.py", "# password: X", "prose"],
  ["notes.txt", "The password is X for now", "prose"],
  ["app.js", '["password", "X"]', "stray"],
  ["app.js", 'password = translate("X")', "stray"],
  ["locales/de.yml", "password: X", "stray"],
  ["yarn.lock", "password: X", undefined],
])("in %s, %s is the place %s", (path, shape, place) => {
  const text = shape.replace("X", make("aB3<alnum:17>"));
  const start = text.search(/password/i);
  const [pair] = pairsOf(
    new Source(Buffer.from(text), path),
    nameAt(text, { start, end: start + "password".length }),
  );
  expect(judge(pair).place.place).toBe(place);
});

test.each([
  ["sure", "setting", "words", true],
  ["sure", "literal", "words", false],
  ["likely", "literal", "chosen", true],
  ["likely", "prose", "chosen", false],
  ["weak", "literal", "hex", true],
  ["faint", "setting", "hex", false],
  ["sure", "setting", "reference", false],
  ["no", "setting", "generated", false],
])("a %s name, a %s and a value that is %s are reported: %s", (name, place, value, expected) =>
  expect(isReported(name, place, value)).toBe(expected),
);

test("a maintainer can ask why, and is shown no value", () => {
  const value = make("Maple<digit:4>");
  const project = folder({ "tests/a.env": `PORT=80\nDB_PASSWORD=${value}\n` });
  const { output } = project.exec(`${REPOSITORY}node_modules/.bin/tsx`, [
    `${REPOSITORY}scripts/why.ts`,
    "tests/a.env:2",
  ]);
  expect(output).toMatch(
    /the name is sure, the value chosen \(.+\), the place setting \(a service's password\): a secret\ngeneric-password .*\(in a test\)/,
  );
  expect(output).not.toContain(value);
});
