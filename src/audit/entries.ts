/** Turns the ledger into the list that a user sees: one entry for each value, worst first. */

import { relativeTo } from "../project/paths.js";
import { readSource } from "../reading/source-files.js";
import { COPIED_SECRET } from "../secrets/known/copies.js";
import { isAtLeast } from "../secrets/rules/rule.js";
import { asText } from "../secrets/rules/words.js";
import { previewOf } from "../secrets/secret.js";
import { newAmong } from "../support/collections.js";
import { shownInHome } from "../tools/kit/homes.js";
import type { Presence } from "./in-use.js";
import type { Account, Seen } from "./ledger.js";
import type { AuditedSecret, Sighting } from "./result.js";
import type { Store } from "./stores/store.js";

const MOST_SIGHTINGS = 20;
const MOST_USES = 20;
const SETTING = /\b(\w+)"? *[:=] *["']?[^\s"'{[]+/g;
const PLAIN_NAME = /^[\w.-]{1,60}$/;

/** Tells whether a sighting is only of that agent's own login. */
export function loginTest(stores: readonly Store[]): (account: Account, seen: Seen) => boolean {
  const textOf = (files: readonly string[] = []): string =>
    files.map((file) => readSource(file)?.toString("latin1")).join("\n");
  const logins = stores.map(({ tool, loginNames, ...store }) => {
    const settings = Array.from(textOf(store.settings?.()).matchAll(SETTING)).filter(([, name = ""]) =>
      loginNames?.test(name),
    );
    return {
      tool,
      loginNames,
      text: [textOf(store.logins?.()), ...settings.map(([setting]) => setting)].join("\n"),
    };
  });
  return ({ value, detection, original }, { tool, isSent }) =>
    original === undefined &&
    logins.some(
      (login) =>
        login.tool === tool &&
        (login.text.includes(value) || (!isSent && login.loginNames?.test(detection?.key ?? ""))),
    );
}

export interface Surroundings {
  /** Paths inside it are given from there. */
  readonly root: string;
  readonly all: boolean;
  /** Every value of the audit, none of which may be shown as a name. */
  readonly values: ReadonlySet<string>;
  isLogin(account: Account, seen: Seen): boolean;
}

function sightingsOf(seen: readonly Seen[], shown: (file: string) => string): Sighting[] {
  const conversationOf = ({ tool, session, file }: Seen): string => `${tool} ${session ?? file}`;
  const sentIn = new Set(seen.filter(({ isSent }) => isSent).map(conversationOf));
  const telling = seen
    .filter((each) => each.isSent || !sentIn.has(conversationOf(each)))
    .sort((a, b) => Number(b.isSent) - Number(a.isSent) || a.time - b.time);
  return newAmong(telling, (each) => [conversationOf(each), each.via, each.path, each.isPartial].join())
    .slice(0, MOST_SIGHTINGS)
    .map(({ tool, session, file, time, via, isSent, path, isPartial }) => ({
      tool,
      session,
      file: shown(file),
      time: new Date(time).toISOString(),
      via,
      state: isSent ? "sent" : "stored",
      path: path && shown(path),
      isPartial: isPartial || undefined,
    }));
}

/** Those of its sightings that count. */
export function seenOf(account: Account, presence: Presence | undefined, around: Surroundings): Seen[] {
  const { uses = [], harmless } = presence ?? {};
  const isSecretHere = account.original !== undefined || uses.some(({ detection }) => detection);
  return [...account.seen.values()].filter(
    (each) =>
      (isSecretHere || ((around.all || !each.isStray) && !harmless?.has(each.quote ?? each.path ?? ""))) &&
      !around.isLogin(account, each),
  );
}

export function entryFor(
  account: Account,
  presence: Presence | undefined,
  around: Surroundings,
): AuditedSecret {
  const { uses = [] } = presence ?? {};
  const { value, original, count } = account;
  const shown = (file: string): string => relativeTo(around.root, file) ?? shownInHome(file);
  const named = (key = ""): string | undefined =>
    PLAIN_NAME.test(asText(key)) && !around.values.has(key) ? asText(key) : undefined;
  const detections = [...uses.map(({ detection }) => detection), account.detection].filter(
    (each) => each !== undefined,
  );
  const { rule = COPIED_SECRET, severity = "medium" } =
    detections.find((each) => each.rule !== COPIED_SECRET) ?? {};
  const isSource = ({ file, line }: (typeof uses)[number]): boolean =>
    line === original?.copyOf.line && shown(file).endsWith(original.copyOf.path);
  const inUse = uses
    .toSorted((a, b) => Number(isSource(b)) - Number(isSource(a)))
    .map((use) => ({
      path: shown(use.file),
      line: use.line,
      key: named(isSource(use) ? original?.copyOf.key : use.detection?.key),
    }));
  const sightings = sightingsOf(seenOf(account, presence, around), shown);
  return {
    rule: rule === COPIED_SECRET ? "generic-secret" : rule.id,
    name: rule === COPIED_SECRET ? "Generated value in an env file" : rule.name,
    severity: original && isAtLeast(original.severity, severity) ? original.severity : severity,
    key: named(original?.copyOf.key) ?? detections.map(({ key }) => named(key)).find(Boolean),
    preview: rule === COPIED_SECRET ? "…" : previewOf({ rule, value }),
    state: sightings[0]?.state ?? "stored",
    inUse: inUse.length === 0 && original ? [original.copyOf] : inUse.slice(0, MOST_USES),
    sightings,
    count,
  };
}

const urgencyOf = ({ state, inUse }: AuditedSecret): number =>
  Number(state === "sent") * 2 + Number(inUse.length > 0);

export const worstFirst = (a: AuditedSecret, b: AuditedSecret): number =>
  urgencyOf(b) - urgencyOf(a) ||
  Number(isAtLeast(b.severity, a.severity)) - Number(isAtLeast(a.severity, b.severity)) ||
  (b.sightings[0]?.time ?? "").localeCompare(a.sightings[0]?.time ?? "");
