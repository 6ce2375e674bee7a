import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readRules } from "../../scripts/rules.js";
import { base62Crc, make, rulesIn, secretsIn, token } from "../support/secrets.js";

const rules = readRules();
const kinds = JSON.parse(readFileSync(new URL("../data/token-formats.json", import.meta.url), "utf8"));
const TRIES = 20;
/** A random value reads as words now and then. */
const mostly = (outcomes) => outcomes.filter(Boolean).length >= TRIES - 3;
const tries = (attempt) => Array.from({ length: TRIES }, attempt);

describe.each(rules)("$id", (rule) => {
  const found = (shape) => secretsIn(make(shape), rule.examplePath).map((secret) => secret.rule);

  test("is the one rule that reports each of its matches", () => {
    expect(rule.matches.length).toBeGreaterThan(0);
    for (const shape of rule.matches)
      expect(mostly(tries(() => String(found(shape)) === rule.id)), shape).toBe(true);
  });

  test("passes over its rejects", () => {
    expect(rule.rejects.length).toBeGreaterThan(0);
    for (const shape of rule.rejects) expect(found(shape), shape).not.toContain(rule.id);
  });
});

test("rule ids are unique, and every repeat is bounded", () => {
  expect(new Set(rules.map(({ id }) => id)).size).toBe(rules.length);
  const unbounded = rules.filter(({ pattern }) =>
    /[*+]|\{\d+,\}/.test(pattern.replace(/\\.|\[(?:\\.|[^\]])*\]/g, "x")),
  );
  expect(unbounded.map(({ id }) => id)).toEqual([]);
});

test.each(kinds)("$id gives one finding, which is low only if it is public", (kind) => {
  for (const shape of kind.shapes) {
    const isRight = () => {
      const secrets = secretsIn(`${kind.context?.[0] ?? "value"}: ${JSON.stringify(make(shape))}\n`);
      return secrets.length === 1 && (secrets[0].severity === "low") === Boolean(kind.public);
    };
    expect(mostly(tries(isRight)), shape).toBe(true);
  }
});

describe("checksums", () => {
  const hex = (text) => crc32(text).toString(16).padStart(8, "0");
  const littleEndian = (text) => Buffer.from(hex(text), "hex").reverse();
  const cases = [
    ["ghp_", "<alnum:30>", "critical", (_, body) => base62Crc(body)],
    ["npm_", "<alnum:30>", "critical", (_, body) => base62Crc(body)],
    ["vcp_", "<alnum:50>", "high", (_, body) => base62Crc(body)],
    ["glpat-", "<alnum:40>.01.14", "critical", (all) => crc32(all).toString(36).padStart(7, "0")],
    ["ATATT3", "<alnum:177>=", "high", (all) => hex(all).toUpperCase()],
    ["cfut_", "<alnum:40>", "high", (_, body) => hex(body)],
    ["glsa_", "<alnum:32>", "high", (all) => `_${littleEndian(all).toString("hex")}`],
    ["cflt", "<alnum:54>", "high", (_, body) => littleEndian(body).toString("base64").slice(0, 6)],
  ];

  test.each(cases)(
    "%s is confirmed by a right one, and lowered to medium by a wrong one",
    (prefix, shape, severity, checksum) => {
      const body = make(shape);
      const severityWith = (sum) => secretsIn(prefix + body + sum).map((secret) => secret.severity);
      expect(severityWith(checksum(prefix + body, body))).toEqual([severity]);
      expect(severityWith(checksum(`${prefix}x`, "x"))).toEqual(["medium"]);
    },
  );

  test("a typed-in token is still reported", () => {
    expect(secretsIn(["ghp", "abcdefghijklmnopqrstuvwxyz0123456789"].join("_"))).toMatchObject([
      { severity: "medium" },
    ]);
  });
});

test("vendors' samples and public claims are low", () => {
  const jwt = (claims) =>
    `${make("eyJ<b64url:33>")}.${Buffer.from(JSON.stringify(claims)).toString("base64url")}.${make("<alnum:43>")}`;
  const severities = [
    make("AKIA<b32:9>EXAMPLE"),
    jwt({ sub: "1234567890" }),
    jwt({ role: "anon" }),
    jwt({ role: "service_role" }),
  ];
  expect(severities.map((text) => secretsIn(text)[0].severity)).toEqual(["low", "low", "low", "high"]);
});

test("the most specific rule wins", () => {
  expect(rulesIn(`password = "${token()}"`)).toEqual(["github-pat"]);
  expect(rulesIn(`https://deploy:${token()}@git.acme-corp.net`)).toEqual(["github-pat"]);
  expect(rulesIn(make("ALGOLIA_KEY=<hex:32>\nDATADOG_KEY=<hex:32>\n"))).toEqual([
    "algolia-admin-key",
    "datadog-api-key",
  ]);
  expect(rulesIn(make('STRIPE_KEY="pk_live_<alnum:24>"'))).toEqual([]);
});

test("OpenAI's keys are each found once and in full, whatever they end in", () => {
  const shapes = [
    "sk-<alnum:20>T3BlbkFJ<alnum:20>",
    "sk-proj-<b64url:74>T3BlbkFJ<b64url:73>-",
    "sk-svcacct-<b64url:74>T3BlbkFJ<b64url:74>",
    "sk-admin-<b64url:58>T3BlbkFJ<b64url:58>",
  ];
  for (const key of shapes.map(make)) {
    for (const quote of ['"', '\\"']) {
      const spans = secretsIn(`${quote}${key}${quote}`).map(({ start, end }) => [start.column, end.column]);
      expect(spans).toEqual([[quote.length + 1, quote.length + 1 + key.length]]);
    }
  }
});

test("a .NET settings file gives its connection string's password and its password key", () => {
  const settings = {
    ConnectionStrings: {
      Main: make("Server=db;Database=shop;User Id=app;Password=<alnum:6>!#<digit:2>;Encrypt=true"),
    },
    Smtp: { Password: make("<alpha:5>$%<digit:3>&z") },
  };
  expect(rulesIn(JSON.stringify(settings, null, 2), "appsettings.json")).toEqual([
    "generic-password",
    "generic-password",
  ]);
});

test("commit ids beside key-like package names are quiet, and a token among them is not", () => {
  const recipe = make(
    'SRCREV_keyutils = "<hex:40>"\nSRCREV_pn-oauth = "<hex:40>"\n"google-auth": "<hex:40>"\npython-keyring: <hex:40>\nlibkey_commit = <hex:40>\n',
  );
  expect(rulesIn(recipe, "recipe.bb")).toEqual([]);
  expect(rulesIn(recipe + token(), "recipe.bb")).toEqual(["github-pat"]);
});

test.each([
  ["config.yml", "db:\n  password: <WORD>\n", true],
  ["config.json", '{"user": "app", "password": "<digit:8>"}', true],
  ["app.ini", "password\u00a0= Maple<digit:3>", true],
  [".env", "DB_PASSWORD=Maple-Otter<digit:1>-Canyon", true],
  [".env", "DB_PASSWORD=Grüße<digit:4>!", true],
  ["locales/nl.yml", "password: <WORD>\n", false],
  ["form.json", '{"password": "<WORD>"}', false],
  ["app.js", 'const password = "<WORD>";', false],
  ["compose.yml", "POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?required}", false],
  ["ingress.yml", "secret: tls-cert-<digit:4>", false],
])("in %s, %j holds a password: %s", (path, shape, isPassword) => {
  expect(rulesIn(make(shape).replace("<WORD>", "sunflower"), path)).toEqual(
    isPassword ? ["generic-password"] : [],
  );
});

describe("the model-labelled samples", () => {
  const samples = (name) =>
    parse(readFileSync(new URL(`../../bench/samples/${name}.yml`, import.meta.url), "utf8"));
  const isReported = ({ text, path }) => rulesIn(make(text).replace(/[«»]/g, ""), path).length > 0;

  test("nine in ten secrets with no prefix are found", () => {
    const all = samples("prefixless");
    expect(all.filter(isReported).length / all.length).toBeGreaterThan(0.9);
  });

  test("look-alikes are quiet", () => {
    expect(
      samples("harmless")
        .filter(isReported)
        .map(({ path }) => path),
    ).toEqual([]);
  });
});
