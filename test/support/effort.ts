const EFFORT = Number(process.env.EFFORT ?? 1);

/** How many cases a slow property is tried on. CI asks for five times as many. */
export const runs = (count) => Math.ceil(count * EFFORT);
