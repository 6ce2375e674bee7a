import type { Allowance } from "./allowance.js";
import type { Content, Member } from "./content.js";

export interface Surroundings {
  /** The container's own name. */
  readonly name: string;
  /** How many containers it is in. */
  readonly depth: number;
  readonly allowance: Allowance;
}

/** Throws `Unread` where it cannot go on. A member is done with when the next is asked for. */
export type Opener = (content: Content, surroundings: Surroundings) => AsyncIterable<Member>;
