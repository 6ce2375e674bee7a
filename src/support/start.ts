/** How the command and the guard begin. */
import { compiled } from "./code-cache.js";

export function startBundle(name: string, job = ""): void {
  // Of all that ctxguard uses, Node got this last.
  if (typeof process.getBuiltinModule !== "function") {
    console.error(`ctxguard: it needs Node 20.19, or 22.3 or later, and this is ${process.version}`);
    process.exit(2);
  }
  const filename = `${__dirname}/${name}`;
  compiled(filename, job).runInThisContext()(require, filename, __dirname).main();
}
