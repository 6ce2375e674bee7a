import type { Member } from "./content.js";
import { isOffice, officeMembers } from "./office/package.js";
import type { Opener } from "./opener.js";
import { zipEntries } from "./zip-directory.js";

export const openZip: Opener = (content, { allowance }) =>
  allowance.holding(content, async function* (stored): AsyncGenerator<Member> {
    const entries = await zipEntries(stored, allowance);
    if (isOffice(entries)) return yield* officeMembers(entries, allowance);
    for (const entry of entries) yield entry.open();
  });
