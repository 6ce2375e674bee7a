import { expect, test } from "vitest";
import { made, placesIn, scanOf } from "../support/containers.js";

const keytool = (type, file, action) =>
  `keytool -noprompt -storetype ${type} -keystore ${file} -storepass changeit -keypass changeit ${action}`;
const pair = (type, file) => keytool(type, file, "-genkeypair -keyalg EC -dname CN=a -alias signing");
const trusted = (type) =>
  `${pair("JKS", "other")}; ${keytool("JKS", "other", "-exportcert -alias signing -file cert")}; ${keytool(type, "out", "-importcert -alias ca -file cert")}`;

test.each([
  ["JKS", "signing"],
  ["JCEKS", "signing"],
  ["PKCS12", "key 1"],
])(
  "keytool's %s store is a finding with a key in it, and none with only certificates",
  async (type, inside) => {
    const trust = made(trusted(type));
    const result = await scanOf({ trust, keys: made(pair(type, "out"), { out: trust }) });
    expect(placesIn(result)).toEqual([`keys!/${inside}:1 pem-private-key`]);
    expect(result.skipped.filter(({ reason }) => reason !== "binary")).toEqual([]);
  },
);

test.each(["JCEKS", "PKCS12"])("so is a secret key in %s", async (type) => {
  const store = made(keytool(type, "out", "-genseckey -keyalg AES -keysize 256 -alias data"));
  expect((await scanOf({ store })).findings).toHaveLength(1);
});
