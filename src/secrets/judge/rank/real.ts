/** The signs that a home-made secret is real, and keeps its severity wherever it stands. */
import { anyIn } from "../../rules/words.js";
import { parentKey } from "../../search/source.js";
import { isKey } from "../checks/check.js";
import { claimsOf } from "../checks/tokens.js";
import { hasCompany } from "../name.js";
import { firstSign, type Signs } from "../signs.js";
import { isBesideOutsideHost } from "./hosts.js";
import { around, isHomeMade, isPassword, kindOf, type Subject, wordsOfKey } from "./subject.js";

const SERVICE_ACCOUNT = /service_account|gserviceaccount\.com/;
const ISSUER = /"iss" ?: ?"([^"]*)"/;
const MADE_UP_ISSUER = /example|test/;
const CLOUD_ISSUER = /amazonaws|microsoftonline|windows\.net/;
const LOWER_CASE_RUN = /^[a-z]{16,}$/;

function isIssuedByProvider(jwt: string): boolean {
  const issuer = ISSUER.exec(claimsOf(jwt))?.[1] ?? "";
  return !MADE_UP_ISSUER.test(issuer) && (hasCompany("providers", issuer) || CLOUD_ISSUER.test(issuer));
}

function isUnderProviderName(subject: Subject): boolean {
  const { key = "", value, start, rule } = subject.match;
  const isRandom =
    rule.check === "private-key" ||
    rule.check === "jwt" ||
    isKey(value) ||
    (LOWER_CASE_RUN.test(value) && kindOf(subject) === "phrase");
  return isRandom && hasCompany("providers", `${parentKey(subject.source.text, start) ?? ""} ${key}`);
}

const REAL: Signs<Subject> = {
  "a cloud service account": (subject) =>
    subject.match.rule.check === "private-key" && SERVICE_ACCOUNT.test(around(subject, 1000)),
  "a provider issued it": ({ match }) => match.rule.check === "jwt" && isIssuedByProvider(match.value),
  "under a provider's name": isUnderProviderName,
  "named for production": (subject) => anyIn("real", wordsOfKey(subject)),
  "beside an outside host": (subject) =>
    isPassword(subject) && isBesideOutsideHost(subject.source.text, subject.match),
};

export const signOfReal = (subject: Subject): string | undefined =>
  isHomeMade(subject) ? firstSign(REAL, subject) : undefined;
