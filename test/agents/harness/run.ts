/** Runs a real agent against a scripted model, in isolation, and returns all that it sent. */
import { randomBytes } from "node:crypto";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { writeFiles } from "../../../scripts/demo-project.js";
import { execute } from "./execute.js";
import { NODE, PORT, RECIPES } from "./recipes.js";

const INSIDE = fileURLToPath(new URL("inside.ts", import.meta.url));
/** Shared by the runs, so that an agent unpacks and compiles itself only once. */
const CACHE = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));
const CONTROL = "control.txt";

/** A network with only loopback, and a process namespace, so that no daemon outlives the run. */
async function isolated(command) {
  const asRoot = process.getuid?.() === 0 ? [] : ["--map-root-user"];
  const unshare = ["unshare", ...asRoot, "--net", "--pid", "--mount-proc", "--kill-child"];
  const { code, log } = await execute(
    [...unshare, "sh", "-c", 'ip link set lo up && "$@"', "sh", ...command],
    {
      env: { PATH: "/usr/sbin:/usr/bin:/sbin:/bin" },
    },
  );
  if (code !== 0)
    throw new Error(
      `No agent is run without isolation, which needs Linux, unshare, ip and user namespaces: ${log}`,
    );
}

/** This Node without what is installed beside it, and the system's programs, with or without ripgrep. */
function searchPath(scratch, ripgrep) {
  const folder = join(scratch, "bin");
  mkdirSync(folder);
  symlinkSync(NODE, join(folder, "node"));
  if (ripgrep) return `${folder}:/usr/bin:/bin`;
  for (const name of readdirSync("/usr/bin"))
    if (name !== "rg" && name !== "node") symlinkSync(`/usr/bin/${name}`, join(folder, name));
  return folder;
}

function toolCall(recipe, root, step) {
  const at = (path) => path && resolve(root, path);
  if (step.read) return recipe.read(at(step.read));
  if (step.grep) return recipe.grep(step.grep, at(step.path));
  if (step.shell) return recipe.shell(step.shell);
  if (step.edit) return recipe.edit(at(step.edit), step.from, step.to);
  if (step.write) return recipe.write(at(step.write), step.text);
  return [step.tool, step.args, step.namespace];
}

const asText = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, value]) => [
      path,
      typeof value === "string" ? value : JSON.stringify(value),
    ]),
  );

/**
 * `steps` are the model's turns, with paths from `root`:
 * `{read}`, `{grep, path?}`, `{shell}`, `{edit, from, to}`, `{write, text}`, or `{tool, args}` for any tool as it is.
 * With `{}` the model ends its turn, as a subagent does.
 *
 * `before` and `after` are given the home folder, round the run.
 *
 * Tools are approved beforehand, unless `asks` is set; with nobody there to answer, the agent then refuses them.
 *
 * In the result, `wire` is every request, and `results` what the model got for each step. `worked` is the control:
 * after the last step the model reads a fresh file, whose text must come back, and every tool called was on offer.
 */
export async function runAgent(id, root, options = {}) {
  const { steps = [], attach = [], cwd = ".", ripgrep = true, trusted = true, seconds = 240 } = options;
  const recipe = RECIPES[id];
  const scratch = mkdtempSync(join(tmpdir(), "ctxguard-wire-"));
  const start = resolve(root, cwd);
  const control = resolve(start, CONTROL);
  const nonce = randomBytes(8).toString("hex");
  const { prompt = "Do the task.", args = [] } = {
    ...options,
    ...(attach.length > 0 && recipe.attach(attach)),
  };
  const run = { root, home: join(scratch, "home"), prompt, args, trusted, asks: options.asks };
  try {
    writeFileSync(control, `control ${nonce}\n`);
    for (const name of ["home", "tmp"]) mkdirSync(join(scratch, name));
    writeFiles(run.home, asText({ ...recipe.home?.(run), ...options.home }));
    options.before?.(run.home);
    const script = [...steps, { read: control }].map((step) => toolCall(recipe, root, step));
    const delegating = steps.find(({ delegated }) => delegated);
    const aside = delegating && {
      prompt: delegating.args.message,
      script: delegating.delegated.map((step) => toolCall(recipe, root, step)),
    };
    const env = {
      HOME: run.home,
      TMPDIR: join(scratch, "tmp"),
      PWD: start,
      PATH: [searchPath(scratch, ripgrep), options.programs].filter(Boolean).join(":"),
      SHELL: "/bin/bash",
      LANG: "C.UTF-8",
      DO_NOT_TRACK: "1",
      XDG_CACHE_HOME: join(CACHE, id),
      NODE_COMPILE_CACHE: join(CACHE, id, "node"),
      ...recipe.env,
      ...options.env,
    };
    const commands = [recipe.setup, recipe.command(run)].filter(Boolean);
    writeFiles(
      scratch,
      asText({ "job.json": { script, aside, commands, cwd: start, env, seconds, port: PORT } }),
    );
    await isolated([NODE, INSIDE, scratch]);
    const record = JSON.parse(readFileSync(join(scratch, "record.json"), "utf8"));
    await options.after?.(run.home);
    const wire = record.requests.join("\n");
    const isOffered = ([name, , namespace]) =>
      name === undefined || record.offered.includes(namespace ?? name);
    return { ...record, wire, worked: wire.includes(nonce) && script.every(isOffered) };
  } finally {
    rmSync(control, { force: true });
    rmSync(scratch, { recursive: true, force: true });
  }
}
