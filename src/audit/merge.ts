/** One secret can be met whole, cut short, and with its line ends written in several ways. This makes those one account. */
import type { Presence } from "./in-use.js";
import type { Account } from "./ledger.js";

const SHORTEST_PART = 16;
/** Past this many values, comparing each with each would take too long. */
const MOST_COMPARED = 2000;

const bodyOf = ({ value }: Account): string => value.replace(/-----[A-Z ]+-----|\\[rn]|\s/g, "");

function absorb(whole: Account, part: Account, isPartial: boolean): void {
  for (const [id, seen] of part.seen)
    if (!whole.seen.has(id)) whole.seen.set(id, { ...seen, isPartial: seen.isPartial || isPartial });
  whole.count += part.count;
  whole.original ??= part.original;
  whole.lastSentAt = Math.max(whole.lastSentAt, part.lastSentAt);
}

export function merged(accounts: readonly Account[], presence: ReadonlyMap<Account, Presence>): Account[] {
  if (accounts.length > MOST_COMPARED) return [...accounts];
  const placeOf = (account: Account): string | undefined => {
    const use = presence.get(account)?.uses.find(({ detection }) => detection);
    return use && `${use.file} ${use.detection?.start}`;
  };
  const kept: { account: Account; body: string; place: string | undefined }[] = [];
  const all = accounts.map((account) => ({ account, body: bodyOf(account), place: placeOf(account) }));
  for (const each of all.sort((a, b) => b.body.length - a.body.length)) {
    const { account, body, place } = each;
    const whole = kept.find(
      (other) =>
        (place !== undefined && other.place === place) ||
        (body.length >= SHORTEST_PART && other.body.includes(body)),
    );
    if (whole) absorb(whole.account, account, body !== whole.body && !/\n|\\n/.test(whole.account.value));
    else kept.push(each);
  }
  return kept.map(({ account }) => account);
}
