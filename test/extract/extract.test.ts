import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { parse } from "dotenv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../support/effort.js";
import { extracted } from "../support/extract.js";
import { runBare } from "../support/guard.js";
import { folder, repository } from "../support/project.js";
import { make, token, utf16 } from "../support/secrets.js";

const code = (key) => `const apiKey = "${key}";\n`;
const MOVED = "const apiKey = process.env.API_KEY;\n";

const everything = ({ root }) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((path) => !path.startsWith(".git/") && statSync(`${root}/${path}`).isFile())
      .map((path) => [path, readFileSync(`${root}/${path}`, "latin1")]),
  );

test("the command moves a secret to a private, ignored and excluded file, and a scan then passes", () => {
  const key = token();
  const project = repository({ ".cursorignore": "", ".env.example": "PORT=1\n" }).commit({
    "pay.js": code(key),
  });
  expect(runBare(project, ["scan"]).stdout).toContain("ctxguard extract pay.js:1");
  const { status, output } = runBare(project, ["extract", "pay.js:1"]);
  expect([status, everything(project)]).toEqual([
    0,
    {
      ".cursorignore": "/.env\n",
      ".env": `API_KEY=${key}\n`,
      ".env.example": "PORT=1\nAPI_KEY=\n",
      ".gitignore": ".env\n",
      "pay.js": MOVED,
    },
  ]);
  expect(statSync(project.path(".env")).mode & 0o777).toBe(0o600);
  expect(output).not.toContain(key.slice(4, 16));
  expect(output.replace(/\s+/g, " ")).toMatch(
    /--env-file=\.env.*Rotate API_KEY: git still holds.*github\.com\/settings\/tokens/,
  );
  expect(runBare(project, ["scan"]).status).toBe(0);
  expect(runBare(project, ["extract", "pay.js"])).toMatchObject({ status: 0, stdout: "No secret to move\n" });
});

test.each(["text", "json"])(
  "a dry run in %s shows the change, masks every secret on the line, and writes nothing",
  (format) => {
    const [key, other] = [token(), make("<alnum:30>")];
    const project = repository({ "pay.js": `pay("${key}", "${other}");\n` });
    const before = everything(project);
    const { status, output } = runBare(project, ["extract", "pay.js", "--dry-run", "--format", format]);
    expect([status, everything(project)]).toEqual([0, before]);
    expect(output).toMatch(/\+pay\(process\.env\.GITHUB_SECRET, \\?"\*{8}/);
    for (const value of [key, other]) expect(output).not.toContain(value.slice(6, 16));
  },
);

test("a secret that is left makes the exit code 1, and the others are still moved", () => {
  const project = repository({ "a.js": code(token()), "b.json": `{ "key": "${token()}" }` });
  const { status, stdout } = runBare(project, ["extract", "."]);
  expect([status, project.read("a.js")]).toEqual([1, MOVED]);
  expect(stdout).toMatch(/b\.json:1\n.*plain JSON.*--with\s+TEXT/s);
});

describe("names", () => {
  test("two values get two names, and one value in two files gets one", async () => {
    const [first, second] = [token(), token()];
    const project = await extracted({
      "a.js": code(first),
      "b.js": code(second),
      "c.js": `use("${first}");\n`,
    });
    expect([project.variables, project.read("c.js")]).toEqual([
      { API_KEY: first, API_KEY_2: second },
      "use(process.env.API_KEY);\n",
    ]);
  });

  test("a value that is there already is reused, even where no rule would find it", async () => {
    const key = make("<alnum:28>");
    const env = `# Payments\nexport PAYMENTS_KEY="${key}"\n`;
    const project = await extracted({
      ".gitignore": ".env\n",
      ".env": env,
      "a.js": `new Gateway("${key}");\n`,
    });
    expect([project.read(".env"), project.read("a.js"), project.result.moved[0].isReused]).toEqual([
      env,
      "new Gateway(process.env.PAYMENTS_KEY);\n",
      true,
    ]);
  });

  test("a name that holds another value is refused", async () => {
    const files = { ".env": `API_KEY=${token()}\n`, "a.js": code(token()) };
    const project = await extracted(files);
    expect([everything(project), project.result.left[0].reason]).toEqual([
      files,
      "API_KEY already holds another value in .env; choose a name with --name",
    ]);
  });

  test("an empty line for the name is filled in", async () => {
    const key = token();
    const project = await extracted({ ".env": "API_KEY= # from the dashboard\nPORT=1", "a.js": code(key) });
    expect(project.read(".env")).toBe(`API_KEY=${key} # from the dashboard\nPORT=1`);
  });

  test("a line picks its secrets, and leaves the same value on another line", async () => {
    const key = token();
    const project = await extracted({ "a.js": `use("${key}");\n${code(key)}` }, { paths: ["a.js:2"] });
    expect(project.read("a.js")).toBe(`use("${key}");\n${MOVED}`);
  });

  test("a template's own value is moved, and its name stays", async () => {
    const key = token();
    const project = await extracted({ ".env.example": `GH_TOKEN=${key}\n` }, { paths: [".env.example:1"] });
    expect([project.read(".env.example"), project.variables]).toEqual(["GH_TOKEN=\n", { GH_TOKEN: key }]);
  });
});

test.each([
  [["--to", "tracked.env"], /git tracks it/],
  [["--to", "../outside.env"], /not a file inside the project/],
  [["--to", "linked.env"], /linked\.env/],
  [["--to", ".env.example"], /no env file of your own/],
  [["--to", "b.js"], /no env file of your own/],
  [["--to", "src"], /cannot edit src/],
  [["--name", "1st"], /--name takes letters/],
  [["b.js", "--name", "KEY"], /--name is for one secret/],
  [["a.js:9"], /no secret was found at a\.js:9/],
  [["missing.js"], /missing\.js/],
])("%j is an error that changes nothing", (args, message) => {
  const outside = folder({ ".env": "" });
  const project = repository()
    .commit({ "tracked.env": "A=1\n", "src/c.js": "" })
    .write({ "a.js": code(token()), "b.js": code(token()) })
    .link("linked.env", outside.path(".env"));
  const before = everything(project);
  const { status, stderr } = runBare(project, ["extract", "a.js", ...args]);
  expect([status, stderr, everything(project)]).toEqual([2, expect.stringMatching(message), before]);
});

test("from a subfolder, paths and --to start there", () => {
  const key = token();
  const project = repository({ "api/a.js": code(key), "api/.gitignore": "!.env.local\n" });
  expect(runBare(project.at("api"), ["extract", "a.js", "--to", ".env.local"]).status).toBe(0);
  expect([project.read("api/.env.local"), project.git("check-ignore", "api/.env.local")]).toEqual([
    `API_KEY=${key}\n`,
    "api/.env.local",
  ]);
});

test("outside git, it still writes a .gitignore", async () => {
  const files = { "a.js": code(token()) };
  const project = await extracted(files, {}, folder(files));
  expect([project.read("a.js"), project.read(".gitignore")]).toEqual([MOVED, ".env\n"]);
});

test.each([
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["a BOM", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => utf16(text)],
  ["big-endian UTF-16", (text) => utf16(text, { bigEndian: true })],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["no last line end", (text) => Buffer.from(text.trimEnd())],
])("a source file keeps %s, and its mode", async (_, save) => {
  const key = token();
  const files = { "a.py": save(`# café\nAPI_KEY = "${key}"\n`) };
  const project = repository(files);
  chmodSync(project.path("a.py"), 0o755);
  await extracted(files, {}, project);
  expect([
    readFileSync(project.path("a.py")),
    project.variables,
    statSync(project.path("a.py")).mode & 0o777,
  ]).toEqual([save('# café\nimport os\nAPI_KEY = os.environ["API_KEY"]\n'), { API_KEY: key }, 0o755]);
});

test.each(["A=1", "A=1\r\n", "\ufeffA=1\n", 'A="1"\n\n\n'])(
  "an env file %j keeps what it has",
  async (env) => {
    const key = token();
    const project = await extracted({ ".env": env, "a.js": code(key) });
    expect([project.read(".env").startsWith(env), project.variables]).toEqual([
      true,
      { A: "1", API_KEY: key },
    ]);
  },
);

test("a private key over several lines is moved whole", async () => {
  const mark = (word) => `${"-".repeat(5)}${word} PRIVATE KEY${"-".repeat(5)}`;
  const pem = [mark("BEGIN"), make("MIIE<b64:60>"), make("<b64:64>"), make("<b64:64>"), mark("END")].join(
    "\n",
  );
  const project = await extracted({
    "a.py": `SIGNING_KEY = """${pem}\n"""\n`,
    "b.js": `const signingKey = ${JSON.stringify(`${pem}\n`)};\n`,
  });
  expect([project.result.left, project.read("a.py")]).toEqual([
    [],
    'import os\nSIGNING_KEY = os.environ["SIGNING_KEY"]\n',
  ]);
  expect(Object.values(project.variables).map((value) => value.trim())).toContain(pem);
  expect(project.read("b.js")).not.toContain("MIIE");
});

test("a kill before any write to the disk loses nothing, and a second run finishes the move", () => {
  const killer = `const fs = require("node:fs");
    let left = Number(process.env.WRITES);
    for (const name of ["writeSync", "writeFileSync", "renameSync", "fsyncSync"]) {
      const real = fs[name];
      fs[name] = (...args) => (left-- === 0 && process.kill(process.pid, "SIGKILL"), real(...args));
    }`;
  const preload = `--require ${folder({ "killer.cjs": killer }).path("killer.cjs")}`;
  const seen = new Set();
  for (let writes = 0, signal = "SIGKILL"; signal; writes++) {
    const key = token();
    const project = repository({ ".cursorignore": "", "a.js": code(key) });
    ({ signal } = runBare(project, ["extract", "a.js"], {
      env: { NODE_OPTIONS: preload, WRITES: String(writes) },
    }));
    const isStored = project.has(".env") && parse(project.read(".env")).API_KEY === key;
    seen.add(
      `${isStored ? "stored" : "not stored"}, ${project.read("a.js") === MOVED ? "moved" : "in source"}`,
    );
    expect(project.read("a.js")).toBeOneOf([MOVED, code(key)]);
    if (isStored) expect(project.git("check-ignore", ".env")).toBe(".env");
    expect(runBare(project, ["extract", "a.js"]).status).toBe(0);
    expect(everything(project)).toEqual({
      ".cursorignore": "/.env\n",
      ".env": `API_KEY=${key}\n`,
      ".gitignore": ".env\n",
      "a.js": MOVED,
    });
  }
  expect([...seen]).toEqual(["not stored, in source", "stored, in source", "stored, moved"]);
});

test("a password with any marks reaches the program unchanged, or stays where it is", async () => {
  const marks = fc.string({
    unit: fc.constantFrom(..." #$'\"`\\!&*(){}[]<>|;:=~%,.@/é"),
    minLength: 1,
    maxLength: 5,
  });
  let moved = 0;
  const property = fc.asyncProperty(marks, async (middle) => {
    const value = make("<alnum:10>") + middle + make("<alnum:10>");
    const text = `const password = ${JSON.stringify(value)};\n`;
    const project = await extracted({ "a.js": text });
    const run = new Function("process", `${project.read("a.js")}return password;`);
    expect(run({ env: project.variables })).toBe(value);
    if (project.result.moved.length === 0) expect(project.read("a.js")).toBe(text);
    else expect(project.read("a.js")).toBe("const password = process.env.APP_PASSWORD;\n");
    moved += project.result.moved.length;
  });
  await fc.assert(property, { numRuns: runs(12) });
  expect(moved).toBeGreaterThan(runs(8));
});

test.each([
  ["app/src/main/AndroidManifest.xml", "app/src/main/java/a/Api.kt", 'val apiKey = "§"', /on a phone/],
  ["web/index.html", "web/src/api.ts", 'const apiKey = "§";', /a browser gets/],
])("%s shows that %s is not for a server", async (sign, path, text, reason) => {
  const { result } = await extracted({ [sign]: "", [path]: text.replace("§", token()) });
  expect(result.left).toMatchObject([{ path, reason: expect.stringMatching(reason) }]);
});

test("it warns of a comparison that a missing value would pass, and of other code that reads the name", async () => {
  const { result } = await extracted({
    "a.js": `const ADMIN = "${token()}";\nif (given === ADMIN) allow();\n`,
    "b.js": `const key = process.env.GH || "${token()}";\n`,
    "c.py": 'import os\nis_live = os.getenv("GH")\n',
  });
  expect(result.nextSteps.filter((step) => /compares|Other code/.test(step))).toEqual([
    expect.stringContaining("a.js compares ADMIN"),
    expect.stringContaining("Other code reads GH"),
  ]);
});

test("the user's own text names the variable, and gets its import", async () => {
  const key = token();
  const project = await extracted({ "a.py": `key = "${key}"\n` }, { with: 'os.environ.get("PAY_KEY")' });
  expect([project.read("a.py"), project.variables]).toEqual([
    'import os\nkey = os.environ.get("PAY_KEY")\n',
    { PAY_KEY: key },
  ]);
});
