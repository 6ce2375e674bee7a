import type { CheckName } from "../../rules/rule.js";
import { callArguments } from "./call-arguments.js";
import type { Check } from "./check.js";
import { cookies } from "./cookies.js";
import { authorization, noted, password, random, unnamed, urlPassword } from "./credentials.js";
import { csvColumns } from "./csv.js";
import { keyStore } from "./key-stores.js";
import { flaggedValue, namedValue, valueFirst } from "./named-value.js";
import { printedTable } from "./printed-table.js";
import { kubernetesData, sqlColumns } from "./tables.js";
import { jwt, mnemonic, privateKey, privateKeyEnd, token } from "./tokens.js";
import { privateWebKey, symmetricWebKey } from "./web-keys.js";

/** These read a long way past the heading that their rule matches. */
export const FAR_CHECKS: ReadonlySet<CheckName | undefined> = new Set([
  "cookies",
  "kubernetes-data",
  "sql-columns",
]);

export const CHECK_BY_NAME: Readonly<Record<CheckName, Check>> = {
  token,
  jwt,
  "private-key": privateKey,
  "private-key-end": privateKeyEnd,
  "key-store": keyStore,
  password,
  "url-password": urlPassword,
  random,
  unnamed,
  noted,
  authorization,
  "named-value": namedValue,
  "call-arguments": callArguments,
  "value-first": valueFirst,
  "flagged-value": flaggedValue,
  cookies,
  "private-web-key": privateWebKey,
  "symmetric-web-key": symmetricWebKey,
  mnemonic,
  "kubernetes-data": kubernetesData,
  "sql-columns": sqlColumns,
  "csv-columns": csvColumns,
  "printed-table": printedTable,
};
