/** Loading a module can take longer than a hook's work, so one that few runs need is loaded where it is used. */

/** A dependency, which the bundles leave out. Node's own modules come from `process.getBuiltinModule`. */
export const loadPackage = <Exports>(name: string): Exports =>
  process.getBuiltinModule("node:module").createRequire(import.meta.filename)(name);
