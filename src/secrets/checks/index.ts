import type { CheckName } from "../rule.js";
import { VALUE_AHEAD } from "./assignment.js";
import { callArguments } from "./call-arguments.js";
import type { Check } from "./check.js";
import { authorization, noted, password, random, urlPassword } from "./credentials.js";
import { namedValue } from "./named-value.js";
import { csvColumns, kubernetesData, sqlColumns } from "./tables.js";
import { jwt, privateKey, token } from "./tokens.js";

export const CHECK_BY_NAME: Readonly<Record<CheckName, Check>> = {
  token,
  jwt,
  "private-key": privateKey,
  password,
  "url-password": urlPassword,
  random,
  noted,
  authorization,
  "named-value": namedValue,
  "call-arguments": callArguments,
  "kubernetes-data": kubernetesData,
  "sql-columns": sqlColumns,
  "csv-columns": csvColumns,
};

/** What must follow a match for its check to accept it. Inside the rule's regex, it spares most calls. */
export const LOOKAHEADS: Readonly<Partial<Record<CheckName, string>>> = { "named-value": VALUE_AHEAD };
