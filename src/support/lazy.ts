/** Loading a module can take longer than a hook's work, so one that few runs need is loaded where it is used. */

const loaded = new Map<string, unknown>();

/** A dependency or a built file, which the bundles leave out. Node's own modules come from `process.getBuiltinModule`. */
export function loadPackage<Exports>(name: string): Exports {
  if (!loaded.has(name))
    loaded.set(name, process.getBuiltinModule("node:module").createRequire(import.meta.filename)(name));
  return loaded.get(name) as Exports;
}
