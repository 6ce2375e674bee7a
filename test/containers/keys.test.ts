import { expect, test } from "vitest";
import { made, placesIn, scanOf, zip } from "../support/containers.js";
import { repository } from "../support/project.js";
import { make } from "../support/secrets.js";

const RSA = "openssl genrsa -out key 1024";
const EC = "openssl ecparam -name prime256v1 -genkey -noout -out key";
const CERTIFIED = `${EC}; openssl req -x509 -key key -subj /CN=a -out cert`;
const store = (flags = "") =>
  made(`${CERTIFIED}; openssl pkcs12 -export -in cert -inkey key -passout pass:a ${flags} -out out`);

test.each([
  ["PKCS#1", `${RSA}; openssl rsa -in key -traditional -outform DER -out out`],
  ["PKCS#8", `${RSA}; openssl pkcs8 -topk8 -nocrypt -in key -outform DER -out out`],
  ["PKCS#8 with a password", `${EC}; openssl pkcs8 -topk8 -passout pass:a -in key -outform DER -out out`],
  ["SEC1", `${EC}; openssl ec -in key -outform DER -out out`],
  [
    "a short one with a password",
    "openssl genpkey -algorithm ed25519 | openssl pkcs8 -topk8 -v1 PBE-SHA1-3DES -outform DER -passout pass:a -out out",
  ],
  ["Ed25519", "openssl genpkey -algorithm ed25519 -outform DER -out out"],
])("a private key in DER is a finding: %s", async (_, script) => {
  expect(placesIn(await scanOf({ blob: made(script) }))).toEqual(["blob:1 pem-private-key"]);
});

test.each(["", "-keypbe NONE -certpbe NONE", "-keypbe PBE-SHA1-3DES", "-nocerts"])(
  "so is one in PKCS#12 %s",
  async (flags) => {
    expect(placesIn(await scanOf({ blob: store(flags) }))).toEqual(["blob!/key 1:1 pem-private-key"]);
  },
);

test("a short run of text in a binary file is not taken for all that it holds", async () => {
  const bytes = Buffer.concat([
    Buffer.from([0, 1, 0xff, 0]),
    Buffer.from(make("<alnum:5>}7<alnum:3>")),
    Buffer.alloc(9),
  ]);
  expect((await scanOf({ "server.key": bytes })).findings).toEqual([]);
});

test.each([
  ["a certificate", `${CERTIFIED}; openssl x509 -in cert -outform DER -out out`],
  ["a public key", `${RSA}; openssl rsa -in key -pubout -outform DER -out out`],
  ["a bare RSA public key", `${RSA}; openssl rsa -in key -RSAPublicKey_out -outform DER -out out`],
  ["a signing request", `${EC}; openssl req -new -key key -subj /CN=a -outform DER -out out`],
  ["a trust store", `${CERTIFIED}; openssl pkcs12 -export -nokeys -in cert -passout pass:a -out out`],
])("%s is none", async (_, script) => {
  const { findings, skipped } = await scanOf({ "server.key": made(script) }, { minSeverity: "low" });
  expect([findings, skipped.filter(({ reason }) => reason !== "binary")]).toEqual([[], []]);
});

test("the same key in PEM is the same value", async () => {
  const pem = made(`${RSA}; cp key out`);
  const der = made("openssl pkcs8 -topk8 -nocrypt -in key -outform DER -out out", { key: pem });
  const { findings } = await scanOf({ "a.pem": pem, "a.der": der });
  expect(findings.map(({ valueGroup }) => valueGroup)).toEqual([1, 1]);
});

test("test material is low, unless git ignores it", () => {
  const bytes = store();
  const project = repository({
    ".gitignore": "test/own.p12\n",
    "test/a.p12": bytes,
    "test/own.p12": bytes,
    "tls/localhost.pfx": bytes,
    "tls/server.pfx": bytes,
    "a.jar": zip({ "src/test/a.p12": bytes }),
    "android/app/debug.keystore": store("-name androiddebugkey"),
  });
  const { findings, summary } = project.json("scan");
  expect([findings.map(({ path }) => path), summary.belowSeverity]).toEqual([
    ["test/own.p12", "tls/server.pfx"],
    4,
  ]);
});

const javaStore = (type) =>
  made(
    `keytool -genkeypair -keyalg EC -dname CN=a -storetype ${type} -keystore out -storepass $(seq -s "" 6) -keypass $(seq -s "" 6)`,
  );

test("a key store in base64 is a finding, and a store of certificates is none", async () => {
  const trusted = made(`${CERTIFIED}; openssl pkcs12 -export -nokeys -in cert -passout pass:a -out out`);
  const wrapped = store().toString("base64").replace(/.{76}/g, "$&\n    ");
  const result = await scanOf({
    ".env": `ANDROID_KEYSTORE_BASE64=${javaStore("JKS").toString("base64")}\nTRUSTED=${trusted.toString("base64")}\n`,
    "ci.yml": `bundle: ${javaStore("JCEKS").toString("base64")}\ndebug: ${store("-name androiddebugkey").toString("base64")}\n`,
    "secret.yaml": `kind: Secret\ndata:\n  tls.p12: ${store().toString("base64")}\n  other: |\n    ${wrapped}\n`,
  });
  expect(placesIn(result)).toEqual(
    [".env:1", "ci.yml:1", "secret.yaml:3", "secret.yaml:5"].map((place) => `${place} encoded-key-store`),
  );
  expect(result.findings.at(-1).endLine).toBe(4 + wrapped.trimEnd().split("\n").length);
});
