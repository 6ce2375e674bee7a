/** The signs that a value is meant to be seen, or is somebody else's. No sign of a real secret outweighs them. */
import { anyIn } from "../../rules/words.js";
import { hasCompany } from "../name.js";
import type { Signs } from "../signs.js";
import { around, before, isHomeMade, isPassword, type Subject, wordsOfKey } from "./subject.js";

const FIREBASE_CONFIG =
  /authDomain|firebaseapp\.com|messagingSenderId|mobilesdk_app_id|GCM_SENDER_ID|FirebaseOptions/;
const FIREBASE_FILE = /(?:^|\/)(?:google-services\.json|GoogleService-Info[\w-]*\.plist)$/;
const PUBLIC_FIREBASE_NAME = /^(?=.*(?:public|vite|react)).*firebase/i;
const OPENS_DOWNLOAD_TOKEN = /firebasestorage\.googleapis\.com\/\S*[?&;]token=$/;
const OPENS_BROWSER_KEY = /(?:maps\/(?:api\/(?:js|staticmap)|embed)|webfonts\/v1)\S*[?&;]key=$/;
const OPENS_KEY_ID = /[?&;](?:SubscriptionId|AWSAccessKeyId|X-Amz-Credential)=$/;
const OPENS_PARAMETER = /\/\S*[?&;/][\w.-]+[=/]$/;
const SEARCH_CLIENT = /indexName|index_name|docsearch|x-algolia-agent/i;
const SEARCH_SERVICE = /algolia|docsearch|appId/i;
const WEB_PAGE = /\.x?html?$/i;
const SAVED_BY_BROWSER = /<!-- saved from url=/;
const PACKAGE_MANAGER_RELEASE = /(?:^|\/)\.yarn\/(?:releases|plugins|sdks)\//;

const isGoogleKey = ({ match }: Subject): boolean => match.rule.id === "google-api-key";
const isForServer = (subject: Subject): boolean => anyIn("serverSide", wordsOfKey(subject));

function isFirebaseKey(subject: Subject): boolean {
  const { source, match } = subject;
  return (
    isGoogleKey(subject) &&
    (FIREBASE_FILE.test(source.path) ||
      FIREBASE_CONFIG.test(around(subject, 400)) ||
      PUBLIC_FIREBASE_NAME.test(match.key ?? ""))
  );
}

function isSearchKey(subject: Subject): boolean {
  const words = wordsOfKey(subject);
  const isKind = ["algolia-admin-key", "generic-secret"].includes(subject.match.rule.id);
  if (!isKind || isForServer(subject) || words.includes("write") || !words.join("").endsWith("key"))
    return false;
  const near = around(subject, 200);
  // An indexer's settings name an index too, but in capitals, as variables.
  return (
    SEARCH_SERVICE.test(near) &&
    (words.includes("search") || SEARCH_CLIENT.test(near.replaceAll("INDEX_NAME", "")))
  );
}

const isSavedPage = ({ source, purpose }: Subject): boolean =>
  WEB_PAGE.test(source.path) && (purpose === "test" || SAVED_BY_BROWSER.test(source.fileHead));

/** What a site gives every visitor. A provider's secret token is never that. */
const isGivenToVisitors = (subject: Subject): boolean =>
  isGoogleKey(subject) ||
  ((isHomeMade(subject) || subject.match.rule.context !== undefined) &&
    !isPassword(subject) &&
    OPENS_PARAMETER.test(before(subject, 1000)));

export const PUBLIC: Signs<Subject> = {
  "ships in every client": (subject) =>
    isFirebaseKey(subject) ||
    (isGoogleKey(subject) && OPENS_BROWSER_KEY.test(before(subject, 400))) ||
    (subject.match.rule.id === "generic-secret" &&
      hasCompany("clientKits", subject.match.key ?? "") &&
      !isForServer(subject)),
  "a key for searching only": isSearchKey,
  "a public download link": (subject) => OPENS_DOWNLOAD_TOKEN.test(before(subject, 600)),
  "a key's id in a link": (subject) => OPENS_KEY_ID.test(before(subject, 40)),
  "in a saved web page": (subject) => isSavedPage(subject) && isGivenToVisitors(subject),
  "in a package manager's release": (subject) =>
    PACKAGE_MANAGER_RELEASE.test(subject.source.path) &&
    (isHomeMade(subject) || subject.match.rule.context !== undefined),
};
