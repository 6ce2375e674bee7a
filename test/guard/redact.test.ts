import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { createRedactStream, redact } from "ctxguard";
import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { BLOCK_BYTES, MARGIN_BYTES } from "../../src/secrets/search/file-scanner.js";
import { bareEnvironment, PLACEHOLDER, placeholder, runBare } from "../support/guard.js";
import { CLI, folder, repository } from "../support/project.js";
import { make, token, utf16 } from "../support/secrets.js";

beforeEach(() => {
  const kept = bareEnvironment();
  for (const name of Object.keys(process.env))
    if (!(name in kept) && !name.startsWith("GIT_")) vi.stubEnv(name, undefined);
});

const inProject = (files, text, options) => redact(text, { cwd: repository(files).root, ...options });
const pem = () =>
  make(`<dash:5>BEGIN PRIVATE KEY<dash:5>\n${"<b64:64>\n".repeat(8)}<dash:5>END PRIVATE KEY<dash:5>`);
const wrapped = (text, width) => text.replace(new RegExp(`.{${width}}`, "g"), "$&\n");
const streamed = async (pieces, options) =>
  Buffer.concat(await Readable.from(pieces).pipe(createRedactStream(options)).toArray());

test("the command replaces each secret, and leaves every other byte as it was", () => {
  const around = (value) =>
    Buffer.concat([
      Buffer.from("\ufeffé\r\n"),
      Buffer.from([0xff, 0, 10]),
      Buffer.from(`key ${value}\r\nend`),
    ]);
  const { stdout, status } = runBare(folder(), ["redact"], { input: around(token()), encoding: "buffer" });
  expect([status, stdout]).toEqual([0, around(placeholder("github-pat"))]);
});

const PASSWORD = make("<alnum:9>/<alnum:4>@7+<alnum:4>");
const ENV = { "api/.env": `PORT=80\nDB_PASSWORD=${PASSWORD}\n` };

const SHOWN = {
  bare: (value) => [value, value],
  "in a sentence": (value) => [`could not log in with ${value}, sorry`, value],
  "in JSON": (value) => [JSON.stringify({ a: `x\n${value}` }), value],
  "in a URL": (value) => [`/go?a=${encodeURIComponent(value)}`, encodeURIComponent(value)],
  "in hex": (value) => [
    wrapped(Buffer.from(`ab${value}`).toString("hex"), 20),
    Buffer.from(value).toString("hex").slice(0, 16),
  ],
  ...Object.fromEntries(
    [0, 1, 2].map((shift) => [
      `in base64, ${shift} bytes in`,
      (value) => {
        const encoded = Buffer.from("x".repeat(shift) + value).toString("base64");
        return [wrapped(encoded, 12), encoded.slice(12, 24)];
      },
    ]),
  ),
};

test.each(Object.entries(SHOWN))("a value of the project is hidden %s", async (_, show) => {
  const [text, telling] = show(PASSWORD);
  expect(await inProject({}, text)).toContain(telling);
  const redacted = await inProject(ENV, text);
  expect([redacted.includes(telling), redacted.includes(placeholder("DB_PASSWORD"))]).toEqual([false, true]);
});

test("so is that of a credential-like variable, and of no other", async () => {
  const [secret, other] = [make("<alnum:8> #<alnum:8>"), make("<alnum:20>")];
  vi.stubEnv("DB_PASSWORD", secret);
  vi.stubEnv("BUILD_ID", other);
  expect(await inProject({}, `${secret} ${other}`)).toBe(`${placeholder("DB_PASSWORD")} ${other}`);
});

test.each(["<alpha:3>xQ<alpha:3> #<alpha:3>jZ<alpha:2>", "<alpha:4>zK(<alpha:3>qX]<alpha:2>"])(
  "a password of the shape %s is hidden whole, though it has no digit",
  async (shape) => {
    const secret = make(shape);
    const hidden = `got ${placeholder("DB_PASSWORD")} back`;
    expect(await inProject({ ".env": `DB_PASSWORD='${secret}'\n` }, `got ${secret} back`)).toBe(hidden);
    vi.stubEnv("DB_PASSWORD", secret);
    expect(await inProject({}, `got ${secret} back`)).toBe(hidden);
  },
);

test.each([
  ["with CRLF and a BOM", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", utf16],
  ["with export and quotes", (text) => text.replace(/^(\w+)=(.*)$/gm, 'export $1="$2"')],
])("an env file %s is learnt too", async (_, save) => {
  expect(await inProject({ ".env": save(ENV["api/.env"]) }, `${PASSWORD}\n`)).toBe(
    `${placeholder("DB_PASSWORD")}\n`,
  );
});

test("an env file that is a link out of the project is learnt too", async () => {
  const project = repository().link(".env", folder(ENV).path("api/.env"));
  expect(await redact(PASSWORD, { cwd: project.root })).toMatch(PLACEHOLDER);
});

test("a short or common value shreds no ordinary text", async () => {
  const short = make("<alpha:1>7<alpha:1>#2<alpha:1>");
  const files = {
    ".gitignore": ".env",
    ".env": `DB_PASSWORD=postgres\nMQ_PASSWORD=${short}\nAPP_PASSWORD=sunflower\n`,
  };
  const ordinary = `postgres\nimage: postgres:16\na sunflower field, a${short}b\n`;
  expect(await inProject(files, ordinary)).toBe(ordinary);
  expect((await inProject(files, `${short}\nsunflower\nrun APP_PASSWORD=sunflower x\n`)).split("\n")).toEqual(
    [...Array(3).fill(expect.stringMatching(PLACEHOLDER)), ""],
  );
});

test.each([
  "1: ",
  "     1\t",
  "00001| ",
  "a/k.txt:12:",
  "a/k.txt-12-",
  "a/k.txt:",
  "+",
  "-",
  "  Line 3: ",
  "1. ",
])("a key is found with %j before each line", async (gutter) => {
  const lines = pem().split("\n");
  const redacted = await inProject({}, lines.map((line) => gutter + line).join("\n"));
  expect(lines.slice(1, -1).filter((line) => redacted.includes(line))).toEqual([]);
});

test("a part of a key file is hidden", async () => {
  const key = pem();
  expect(await inProject({ "tls/a.key": key }, key.split("\n").slice(3, 5).join("\n"))).toMatch(
    new RegExp(`^(?:${PLACEHOLDER.source}\\n?)+$`),
  );
});

test("allow: and allow comments are honoured, and the baseline is not", async () => {
  const [byKey, byValue, byPath, byComment, baselined] = [token(), token(), token(), token(), token()];
  const project = repository({
    ".ctxguard.yml": `minSeverity: critical\nallow:\n  - key: SHOWN\n  - value: "^${byValue.slice(0, 12)}"\n  - path: .env.ci\n`,
    ".env.ci": `A=${byPath}\n`,
    ".env": `B=${baselined}\n`,
  });
  expect(runBare(project, ["baseline", "--min-severity", "medium"]).status).toBe(0);
  const shown = `SHOWN=${byKey}\n${byValue}\n${byPath}\n${byComment} # ctxguard:allow\n`;
  expect(await redact(`${shown}${baselined}`, { cwd: project.root })).toBe(shown + placeholder("github-pat"));
});

test("with a path, the text is judged as a scan would judge that file", async () => {
  const text = `password = "${make("<alnum:20>")}"\n`;
  expect(await inProject({}, text, { stdinFilepath: "tests/test_login.py" })).toBe(text);
  expect(await inProject({}, text, { stdinFilepath: "login.py" })).toMatch(PLACEHOLDER);
});

test("a broken config is an error, and nothing is let through", () => {
  expect(runBare(folder({ ".ctxguard.yml": "allow: 3" }), ["redact"], { input: token() })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(".ctxguard.yml:1"),
  });
});

test("no planted value survives, however the text is cut; all else stays, and a second pass changes nothing", async () => {
  const { root } = repository(ENV);
  const plants = {
    token: () => [token()].map((value) => [`use ${value} now`, value])[0],
    known: () => [PASSWORD, PASSWORD],
    key: () => [pem()].map((value) => [value, value.split("\n")[4]])[0],
    url: () =>
      [make("<alnum:18>")].map((value) => [`postgres://app:${value}@db.acme-corp.net/app`, value])[0],
    named: () => [make("<alnum:24>")].map((value) => [`API_KEY="${value}"`, value])[0],
  };
  const plant = fc.constantFrom(...Object.values(plants)).map((create) => create());
  const filler = fc.constantFrom("plain words", "é 😀", "", "\tconst a = 1;");
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(filler, plant), { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 1, max: 200 }),
      async (parts, size) => {
        const bytes = Buffer.from(parts.map(([words, [text]]) => `${words}\n${text}\n`).join(""));
        const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
          bytes.subarray(index * size, (index + 1) * size),
        );
        const redacted = String(await streamed(pieces, { cwd: root }));
        expect(
          parts.filter(([words, [, value]]) => redacted.includes(value) || !redacted.includes(`${words}\n`)),
        ).toEqual([]);
        expect(await redact(String(bytes), { cwd: root })).toBe(redacted);
        expect(await redact(redacted, { cwd: root })).toBe(redacted);
      },
    ),
  );
});

test("nor at the edge of a block", async () => {
  const { root } = folder();
  const key = pem();
  for (const edge of [BLOCK_BYTES - MARGIN_BYTES, BLOCK_BYTES]) {
    for (const back of [1, 40, 300]) {
      const before = `${"word ".repeat(edge / 5 + 1).slice(0, edge - back - 1)}\n`;
      const text = `${before}${key}\n${before}`;
      const redacted = await redact(text, { cwd: root });
      expect([redacted.startsWith(before), redacted.endsWith(`\n${before}`)]).toEqual([true, true]);
      expect(redacted.slice(before.length, -before.length)).toBe(
        `${key.replace(/.+/g, placeholder("pem-private-key"))}\n`,
      );
    }
  }
});

test("lines come out while the input is still open, but not the start of a key", async () => {
  const child = spawn(process.execPath, [CLI, "redact"], { cwd: folder().root, env: bareEnvironment() });
  const key = pem();
  child.stdin.write(`use ${token()} now\n${key.slice(0, 170)}`);
  expect(String((await once(child.stdout, "data"))[0])).toBe(`use ${placeholder("github-pat")} now\n`);
  child.stdin.end(key.slice(170));
  expect(String(Buffer.concat(await child.stdout.toArray()))).toBe(
    key.replace(/.+/g, placeholder("pem-private-key")),
  );
});

test("the command gives UTF-16 back as UTF-16, and turns down an archive", () => {
  const redacted = (input) => runBare(folder(), ["redact"], { input, encoding: "buffer" });
  for (const bigEndian of [false, true])
    expect(redacted(utf16(`é ${token()}\n`, { bigEndian })).stdout).toEqual(
      utf16(`é ${placeholder("github-pat")}\n`, { bigEndian }),
    );
  const { status, stdout } = redacted(gzipSync(token()));
  expect([status, stdout.length]).toEqual([2, 0]);
});
