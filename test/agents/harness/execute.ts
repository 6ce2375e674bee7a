import { spawn } from "node:child_process";

/** Resolves when the program ends, even if a child of it keeps the pipes open. */
export function execute([file, ...args], options) {
  return new Promise((done) => {
    const child = spawn(file, args, { ...options, stdio: ["ignore", "pipe", "pipe"], killSignal: "SIGKILL" });
    let log = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => {
        log += chunk;
      });
    child.on("error", (error) => done({ code: -1, log: String(error) }));
    child.on("exit", (code) => setTimeout(() => done({ code, log }), 50));
  });
}
