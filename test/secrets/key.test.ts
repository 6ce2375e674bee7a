import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../support/project.js";
import { make, secretsIn, token } from "../support/secrets.js";

test.each([
  [".env", "DATABASE_URL=postgres://app:<alnum:16>@db.acme-corp.net/shop", "DATABASE_URL"],
  [".env", "DEPLOY=ghp_<alnum:36>", "DEPLOY"],
  ["a.ts", 'const stripe: string = "sk_live_<alnum:24>";', "stripe"],
  ["a.yml", "- name: DB_PASSWORD\n  value: <human>", "DB_PASSWORD"],
  [
    "a.yml",
    "tls: |\n  <dash:5>BEGIN PRIVATE KEY<dash:5>\n  <b64:64>\n  <dash:5>END PRIVATE KEY<dash:5>",
    "tls",
  ],
  ["a.sh", "deploy --client-secret=<alnum:32>", "client-secret"],
  ["a.http", "Authorization: Bearer <alnum:40>", "Authorization"],
  ["a.csv", "site,Access Token\nshop,<alnum:32>", "Access_Token"],
  ["a.ipynb", '["import os\\nAPI_KEY=\\"<alnum:32>\\""]', "API_KEY"],
  ["a.txt", "use ghp_<alnum:36> for now", undefined],
  ["a.sh", "curl -u admin:<human> localhost", undefined],
])("in %s, %j has the key %s", (path, shape, key) => {
  expect(secretsIn(make(shape), path).map((secret) => secret.key)).toEqual([key]);
});

test("the JSON report has it, and leaves out a key that is itself a secret", () => {
  const [name, value] = [token(), token()];
  const { findings } = folder({ ".env": `DEPLOY=${token()}\n${name}=${value}\n` }).json("scan");
  expect(findings.map(({ key }) => key)).toEqual(["DEPLOY", undefined, undefined]);
});

test("no part of a password is shown as a key", () => {
  const shapes = fc.constantFrom(
    "DB_PASSWORD=X",
    'password: "X"',
    "redis://app:X@db.acme-corp.net",
    "sshpass -p 'X' ssh web",
    '{"apiKey": "X"}',
  );
  const inner = fc.constantFrom("pass=", "_key=", "token:", "pw=", "=");
  fc.assert(
    fc.property(
      shapes,
      inner,
      fc.constantFrom("<alnum:12>", "ghp_<alnum:36>", "<human>"),
      (shape, link, tail) => {
        const text = shape.replace("X", make(`Walnut${link}${tail}`));
        expect(secretsIn(text, ".env").filter(({ key }) => key?.includes("Walnut"))).toEqual([]);
      },
    ),
    { numRuns: 500 },
  );
});

test("nor is a password that stands next to another secret", () => {
  const shapes = fc.constantFrom(
    ["a.js", 'const password = live ? "X" : "Y";'],
    ["a.js", 'login("X", "Y")'],
    ["a.xml", '<user password="X">Y</user>'],
    ["a.sh", "tool --password X Y"],
    ["a.txt", "ann@acme-corp.net:X:Y"],
    ["a.json", '{"X": "Y"}'],
    ["a.csv", "ann,X,1\nbob,Y,2"],
  );
  const passwords = fc.constantFrom(
    "Walnut<digit:3>",
    "walnut-otter-canyon-velvet",
    "walnutsecret",
    "Walnut<digit:1>eeXohqu",
  );
  fc.assert(
    fc.property(
      shapes,
      passwords,
      fc.constantFrom("<alnum:32>", "ghp_<alnum:36>"),
      ([path, shape], first, second) => {
        const secrets = secretsIn(make(shape.replace("Y", second).replace("X", first)), path);
        expect(secrets.filter(({ key }) => /walnut/i.test(key ?? ""))).toEqual([]);
      },
    ),
    { numRuns: 500 },
  );
});
