/** Finds the commit that an event's change is to be judged against. */
import { readFileSync } from "node:fs";
import { commitOf, MissingBaseError, rangeSince } from "../project/revisions.js";

export type Base = { readonly since: string } | { readonly whyWholeTree: string };

interface Payload {
  readonly before?: string;
  readonly merge_group?: { readonly base_sha?: string };
  readonly pull_request?: {
    readonly base?: { readonly sha?: string };
    readonly head?: { readonly sha?: string };
  };
}

async function candidateFor(root: string, event: string, payload: Payload): Promise<string | undefined> {
  if (event === "push") return payload.before;
  if (event === "merge_group") return payload.merge_group?.base_sha;
  // The test merge's first parent is the base as it is now; the event's own can be older, and beyond depth 2.
  const merged = await commitOf(root, "HEAD^2");
  return merged !== "" && merged === payload.pull_request?.head?.sha
    ? "HEAD^1"
    : payload.pull_request?.base?.sha;
}

export async function findBase(root: string): Promise<Base> {
  const { GITHUB_EVENT_NAME: event = "", GITHUB_EVENT_PATH: payloadFile } = process.env;
  if (!["pull_request", "merge_group", "push"].includes(event) || !payloadFile)
    return { whyWholeTree: "this event carries no change to judge" };
  const since = await candidateFor(root, event, JSON.parse(readFileSync(payloadFile, "utf8")));
  if (!since || /^0+$/.test(since))
    return { whyWholeTree: "the event names no base commit, as for a new branch" };
  try {
    const { base, head } = await rangeSince(root, since);
    // An empty range would pass with nothing scanned.
    return base === head
      ? { whyWholeTree: "the checkout does not hold the event's change" }
      : { since: base };
  } catch (error) {
    if (!(error instanceof MissingBaseError)) throw error;
    return {
      whyWholeTree:
        "the base commit is not in this clone; check out with fetch-depth: 0 to judge only the change",
    };
  }
}
