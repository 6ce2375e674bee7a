/** Tells which secrets the agents' stored conversations hold, which of those were sent, and which are still in use. */
import { maskResult } from "../secrets/redact/mask.js";
import { createDetector } from "../secrets/search/create-detector.js";
import type { ProjectOptions } from "../session/request.js";
import { CtxguardError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { shownInHome } from "../tools/kit/homes.js";
import { toolsNamed } from "../verdicts/detect.js";
import { accept, acceptedTimes } from "./accepted.js";
import { entryFor, loginTest, seenOf, worstFirst } from "./entries.js";
import { presenceOf } from "./in-use.js";
import { type Account, checkAgainstFiles, isMadeUp, Ledger } from "./ledger.js";
import { merged } from "./merge.js";
import { Projects } from "./projects.js";
import { type AuditProgress, nameOfStore, Reading } from "./reading.js";
import type { AuditedSecret, AuditResult, AuditWarning, SkippedStore } from "./result.js";
import { STORES } from "./stores/index.js";

export interface AuditOptions extends Pick<ProjectOptions, "cwd" | "config"> {
  /** Every project's conversations, and not only this one's. */
  readonly all?: boolean;
  /** Tool ids. Default: every agent whose store is known. */
  readonly tools?: readonly string[];
  /** Only what was sent or stored from this date on, as in `2026-01-31`. */
  readonly since?: string;
  /** Accept, on this machine, the secrets that are no longer in use; or those with these keys or rule ids. */
  readonly accept?: boolean | readonly string[];
  onProgress?(progress: AuditProgress): void;
}

type Listed = readonly [Account, AuditedSecret];

/** A date alone starts at midnight here. */
function startOf(since: string | undefined): number {
  if (since === undefined) return 0;
  const day = /^\d{4}-\d\d-\d\d(?=$|[T ]\d)/.exec(since)?.[0];
  const time = Date.parse(since === day ? `${day}T00:00` : since);
  const isRealDay = day !== undefined && !Number.isNaN(time) && new Date(day).toISOString().startsWith(day);
  if (!isRealDay)
    throw new CtxguardError("--since takes a date such as 2026-01-31, with a time after it if you like");
  return time;
}

function toAccept(listed: readonly Listed[], wish: AuditOptions["accept"]): Listed[] {
  if (typeof wish !== "object") return wish ? listed.filter(([, { inUse }]) => inUse.length === 0) : [];
  const answers = (name: string, [, { key, rule }]: Listed): boolean => name === key || name === rule;
  if (!wish.every((name) => listed.some((each) => answers(name, each))))
    throw new CtxguardError(
      "--accept takes the key or the rule id of a secret that the audit lists, so nothing was accepted",
    );
  // After a rotation, the old and the new value have one name.
  return wish.flatMap((name) => {
    const named = listed.filter((each) => answers(name, each));
    const rotated = named.filter(([, { inUse }]) => inUse.length === 0);
    return rotated.length > 0 ? rotated : named;
  });
}

/** The tools that were asked for or are in use here, and whose store nobody knows how to read. */
function withoutReader({ tools }: AuditOptions, { current }: Projects): SkippedStore[] {
  const { choice } = current.session;
  const wanted = tools ? toolsNamed(tools) : choice.source === "default" ? [] : choice.tools;
  return wanted
    .filter(({ id }) => !STORES.some(({ tool }) => tool === id))
    .map(({ id, name }) => ({ tool: id, agent: name, reason: "no-reader" }));
}

function warningsOf(reading: Reading, projects: Projects, ledger: Ledger): AuditWarning[] {
  const notRun = [...reading.heard].filter(({ evidence }) => evidence === "docs");
  return [
    ...reading.warnings,
    ...notRun.map(
      (store): AuditWarning => ({
        code: "not-run",
        message:
          `What ${nameOfStore(store)} sent is read from its store's form, and has not been checked on the wire. ${store.misses ?? ""}`.trim(),
      }),
    ),
    ...projects.broken.map(
      (root): AuditWarning => ({
        code: "broken-config",
        file: shownInHome(root),
        message: "its config could not be read, so its conversations were judged without it",
      }),
    ),
    ...(ledger.isFull
      ? [
          {
            code: "too-many-secrets",
            message: `Only the first ${LIMITS.auditedValues} values were followed.`,
          } as const,
        ]
      : []),
  ];
}

/** A model can make up a password, but no key that a provider takes. */
function doubtAbout({ preview, name, inUse: [use] }: AuditedSecret): AuditWarning[] {
  const message = `a model was the first to write this ${name}. If it is real, the model was given it in some other way, such as a picture`;
  return use === undefined || preview === "…"
    ? []
    : [{ code: "made-up-in-use", file: `${use.path}:${use.line}`, message }];
}

export async function audit(options: AuditOptions = {}): Promise<AuditResult> {
  const { cwd, config, all = false, tools, onProgress } = options;
  const ids = tools && toolsNamed(tools).map(({ id }) => id);
  const stores = STORES.filter(({ tool }) => ids?.includes(tool) ?? true);
  const ledger = new Ledger(startOf(options.since));
  const acceptedAt = acceptedTimes();
  const projects = new Projects({ cwd, config }, all);
  const reading = new Reading(projects, ledger, onProgress);
  await reading.readAll(stores);

  const accounts = [...ledger.accounts.values()].filter(({ seen, made }) => seen.size > 0 || made);
  const presence = presenceOf(accounts, projects.opened);
  for (const [account, { heldSince }] of presence) checkAgainstFiles(account, heldSince);
  const values = new Set(accounts.map(({ value }) => value));
  const around = { root: projects.current.project.root, all, values, isLogin: loginTest([...reading.found]) };
  const counted = accounts.filter((account) => seenOf(account, presence.get(account), around).length > 0);
  const entryOf = (account: Account): AuditedSecret => entryFor(account, presence.get(account), around);
  const madeUp = counted.filter(isMadeUp).map(entryOf);
  const real = merged(
    counted.filter((account) => !isMadeUp(account)),
    presence,
  ).map((account): Listed => [account, entryOf(account)]);
  // A key that is in use and was sent again cannot have been rotated.
  const open = real.filter(([{ value, lastSentAt }, { inUse }]) => {
    const time = acceptedAt(value);
    return time === undefined || (inUse.length > 0 && lastSentAt > time);
  });
  const accepted = new Set(toAccept(open, options.accept));
  accept([...accepted].map(([{ value }]) => value));

  const secrets = open.flatMap((each) => (accepted.has(each) ? [] : each[1])).sort(worstFirst);
  const sent = secrets.filter(({ state }) => state === "sent");
  const skipped = [...reading.skipped, ...withoutReader(options, projects)];
  const result: AuditResult = {
    version: 1,
    tools: [...new Set(Array.from(reading.found, ({ tool }) => tool))],
    all,
    secrets,
    skipped,
    warnings: [...warningsOf(reading, projects, ledger), ...madeUp.flatMap(doubtAbout)],
    summary: {
      conversations: reading.conversations.size,
      bytes: reading.bytes,
      sent: sent.length,
      inUse: sent.filter(({ inUse }) => inUse.length > 0).length,
      stored: secrets.length - sent.length,
      accepted: real.length - secrets.length,
      newlyAccepted: options.accept ? accepted.size : undefined,
      madeUp: madeUp.length,
      incomplete: ledger.isFull || skipped.some(({ file }) => file !== undefined),
    },
    failed: sent.length > 0,
  };
  // A file's name can hold a value too.
  const copyOf = { path: "", line: 0 };
  const originals = real.map(
    ([{ value }]) => ({ value, isGenerated: true, copyOf, severity: "high", homes: [] }) as const,
  );
  return maskResult(result, createDetector({ originals }));
}
