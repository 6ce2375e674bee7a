import type { CheckName } from "../../rules/rule.js";
import { callArguments } from "./call-arguments.js";
import type { Check } from "./check.js";
import { cookies } from "./cookies.js";
import { authorization, noted, password, random, unnamed, urlPassword } from "./credentials.js";
import { csvColumns } from "./csv.js";
import { flaggedValue, valueFirst } from "./name-after.js";
import { namedValue } from "./named-value.js";
import { kubernetesData, sqlColumns } from "./tables.js";
import { jwt, mnemonic, privateKey, token } from "./tokens.js";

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
  mnemonic,
  "kubernetes-data": kubernetesData,
  "sql-columns": sqlColumns,
  "csv-columns": csvColumns,
};
