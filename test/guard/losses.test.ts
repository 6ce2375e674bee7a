/** A call that would destroy the last copy of a secret. */
import { describe, expect, test } from "vitest";
import { Guard } from "../../src/guard/guard.js";
import { answer, emptyEnvironment, guarded, placeholder } from "../support/guard.js";
import { folder, repository } from "../support/project.js";
import { make, token, utf16 } from "../support/secrets.js";
import { RECORDED } from "./recorded.js";

const KEY = token();
const ENV = `PORT=80\nMAPBOX=${make("<alnum:28>")}\n`;
const SOURCE = `function pay() {\n  const key = "${KEY}";\n  return key;\n}\n`;
const FILES = {
  ".gitignore": ".env\n",
  ".env": ENV,
  ".env.example": "PORT=\n",
  "src/pay.js": SOURCE,
  "a.txt": "a",
};
const LAST = /last copy/;

function refusal(project, tool, input) {
  emptyEnvironment();
  return new Guard({ root: project.root }, project.root).refuseCall(tool, input) ?? "";
}
const patch = (body) => `*** Begin Patch\n${body}\n*** End Patch`;

describe("refused", () => {
  test.each([
    ["Write", { file_path: "src/pay.js", content: "" }],
    ["write", { filePath: ".env", content: "MAPBOX=your_key_here\n" }],
    ["create", { path: ".env", file_text: "MAPBOX=[REDACTED]\n" }],
    ["editor", { path: ".env", new_text: "" }],
    ["mcp__files__write_file", { path: ".env", content: "" }],
    ["Delete", { file_path: ".env" }],
    ["Edit", { file_path: "src/pay.js", old_string: `"${KEY}"`, new_string: "process.env.KEY" }],
    ["Edit", { file_path: "src/pay.js", old_string: KEY.slice(0, 9), new_string: "" }],
    [
      "edit",
      {
        filePath: "src/pay.js",
        oldString: 'function pay() {\n  const key = "***";\n  return key;\n}',
        newString: "",
      },
    ],
    [
      "MultiEdit",
      {
        file_path: "src/pay.js",
        edits: [
          { old_string: "pay", new_string: "buy" },
          { old_string: KEY, new_string: "" },
        ],
      },
    ],
    ["pre_write_code", { file_path: "src/pay.js", edits: [{ old_string: KEY, new_string: "" }] }],
    ["apply_patch", { command: patch("*** Delete File: .env") }],
    ["apply_patch", patch("*** Add File: .env\n+PORT=80")],
    ["apply_patch", patch(`*** Update File: src/pay.js\n@@\n-const key = "${KEY}";\n+const key = 1;`)],
    ["apply_patch", patch("*** Update File: a.txt\n*** Move to: .env\n@@\n-a\n+b")],
    ["run_commands", { commands: ["ls", "echo > .env"] }],
    ["shell", { command: ["bash", "-lc", "echo > .env"] }],
  ])("%s %j", (tool, input) => expect(refusal(repository(FILES), tool, input)).toMatch(LAST));

  test.each([
    "echo A=1 > .env",
    "echo A=1>.env",
    ": >| './.env'",
    "cat > .env <<'END'\nMAPBOX=your_key_here\nEND",
    'cat <<END > ".env"\nA=1\nEND',
    "cat .env; ls -l .env && echo > .env",
    "grep -v PORT .env > .env",
    "cd src && printf x > pay.js",
    "cd src; echo > ../.env",
    "echo A=1 | sudo tee .env",
    "cp .env.example .env",
    "mv -f a.txt src/pay.js",
    "rm -f .env && touch .env",
    "truncate -s 0 .env",
    "sed -i 's/^MAPBOX=.*/MAPBOX=/' .env",
    "sed -Ei -e '/key =/d' src/pay.js",
    "bash -c 'echo > .env'",
    "[ -f .env ] && rm .env",
    "if [ -f .env ]; then sed -i /MAPBOX/d .env; fi",
    "echo A=1 > next && mv next .env",
    "grep -v MAPBOX .env > next && mv next .env",
    "cat .env | sed 's/=.*/=/' > .env.example && rm .env",
    "wc -l .env > a.txt; rm .env",
    "mv .env .env.old && cp .env.example .env && rm .env.old",
    "cp -n .env .env.example; rm .env",
    "cp .env{.example,}",
    `apply_patch <<'P'\n${patch("*** Delete File: .env")}\nP`,
  ])("%j", (command) => expect(refusal(repository(FILES), "Bash", { command })).toMatch(LAST));
});

describe("passed", () => {
  test.each([
    ["Write", { file_path: "a.txt", content: "" }],
    ["Write", { file_path: "new.js", content: "" }],
    ["Write", { file_path: "src/pay.js", content: `const moved = "${KEY}";` }],
    ["Edit", { file_path: "src/pay.js", old_string: "return key;", new_string: "return [key];" }],
    ["edit", { filePath: "src/pay.js", oldString: "return   key;\n }", newString: "}" }],
    ["Edit", { file_path: ".env", old_string: "PORT=80\n", new_string: "" }],
    ["editor", { path: ".env", new_text: "A=1", insert_line: 1 }],
    ["apply_patch", patch("*** Update File: .env\n@@\n-PORT=80\n+PORT=81")],
    [
      "apply_patch",
      patch("*** Update File: src/pay.js\n*** Move to: src/buy.js\n@@\n-  return key;\n+  return 1;"),
    ],
  ])("%s %j", (tool, input) => expect(refusal(repository(FILES), tool, input)).toBe(""));

  test.each([
    "echo A=1 >> .env",
    "echo A=1 | tee -a .env",
    "cat .env > /dev/null 2>&1",
    "echo 'echo > .env' > a.txt",
    "cat > a.txt <<END\necho > .env\nEND",
    "ls # > .env",
    "[ -f .env ] || cp .env.example .env",
    "if [ ! -f .env ]; then cp .env.example .env; fi",
    "cp -n .env.example .env",
    "mv .env .env.local",
    "cp .env .env.old && echo > .env",
    "grep -v PORT .env > next && mv next .env",
    "sed -i 's/80/81/' .env",
    "sed -i.bak d .env",
    "awk '!/PORT/' .env > next && mv next .env",
    "cat .env >> a.txt && rm .env",
    "cp --update=none .env.example .env",
    "cp .env{,.old} && cp .env.example .env",
    "mv src old && mkdir src && echo > src/pay.js",
    "tar czf old.tgz .env && rm .env",
    "if [ -f .env ]; then echo there; else cp .env.example .env; fi",
    "cd src && echo > .env",
    "ctxguard extract src/pay.js:2 && echo > src/pay.js",
    "grep -rn REDACTED-BY-CTXGUARD . | wc -l",
    `cd src && git grep -F '${placeholder("a")}' 2>/dev/null`,
  ])("%j", (command) => expect(refusal(repository(FILES), "Bash", { command })).toBe(""));
});

test.each([
  "grep -o REDACTED-BY-CTXGUARD a.txt >> .env",
  "grep -q a a.txt && sed -i s/a/REDACTED-BY-CTXGUARD/ a.txt",
  "cat >> a.txt <<END\nREDACTED-BY-CTXGUARD\nEND",
  "python - <<END\nprint('REDACTED-BY-CTXGUARD')\nEND",
])("a placeholder that may be written is refused: %j", (command) => {
  expect(refusal(repository(FILES), "Bash", { command })).toMatch(/holds a placeholder.* extract /);
});

const EMPTY = { file_path: "src/pay.js", content: "" };

test.each([
  ["a commit", (project) => project.commit()],
  ["the index", (project) => project.stage({ "src/pay.js": SOURCE })],
  [
    "an older commit",
    (project) => project.commit().commit({ "src/pay.js": "" }).write({ "src/pay.js": SOURCE }),
  ],
  ["another file", (project) => project.write({ "deep/notes.txt": KEY })],
  ["an ignored file in UTF-16", (project) => project.write({ ".env": utf16(`A=${KEY}\n`) })],
  ["the user's own logins", (project) => project.write({ "~/.netrc": `password ${KEY}\n` })],
])("a value that %s holds is no last copy", (_, keep) => {
  expect(refusal(keep(repository(FILES)), "Write", EMPTY)).toBe("");
});

test("a link to the file is no copy, nor is a file that the same call empties, nor an older value in git", () => {
  const linked = repository(FILES).link("link.js", "src/pay.js");
  const twice = repository({ ...FILES, "b.js": SOURCE });
  const changed = repository()
    .commit({ "src/pay.js": SOURCE.replace(KEY, token()) })
    .write(FILES);
  expect([
    refusal(linked, "Write", EMPTY),
    refusal(linked, "Write", { ...EMPTY, file_path: "link.js" }),
    refusal(twice, "Bash", { command: "rm b.js src/pay.js" }),
    refusal(changed, "Write", EMPTY),
  ]).toEqual(Array(4).fill(expect.stringMatching(LAST)));
});

test("a stock password, a test's made-up key and a file of the moment are no loss; the user's own logins are", () => {
  const project = folder({
    ".env": "DB_PASSWORD=postgres\n",
    "debug.log": `Authorization: Bearer ${token()}\n`,
    "test/a.test.js": `const password = "${make("<alnum:16>")}";\n`,
    "~/.npmrc": `//registry.acme.io/:_authToken=${KEY}\n`,
  });
  const passing = folder({ "k.env": `TOKEN=${token()}\n` }).path("k.env");
  const removing = (file) => refusal(project, "Bash", { command: `rm ${file}` });
  expect([".env debug.log", "test/a.test.js", passing, "~/.npmrc"].map(removing)).toEqual([
    "",
    "",
    "",
    expect.stringMatching(LAST),
  ]);
});

test("a broken config does not stop the edit that mends it", () => {
  const project = repository({ ...FILES, ".ctxguard.yml": "failOn: [" });
  expect([
    refusal(project, "Write", { file_path: ".ctxguard.yml", content: "" }),
    refusal(project, "Write", EMPTY),
  ]).toEqual(["", expect.stringMatching(LAST)]);
});

test.each(Object.entries(RECORDED))("%s is told the way forward, and no value", (tool, { command }) => {
  const project = guarded(repository(FILES), tool);
  const reply = JSON.stringify(answer(project, tool, command("echo > src/pay.js; echo > .env")));
  expect(reply).toMatch(
    /at src\/pay\.js:2, \.env:2\. First run `node \S+ extract src\/pay\.js:2`.*ask the user/,
  );
  expect(reply).not.toContain(KEY.slice(4));
});

test.each(Object.entries(RECORDED).filter(([, { output }]) => output))(
  "%s is told what a placeholder is with the first of each conversation",
  (tool, { output }) => {
    const project = guarded(repository(), tool);
    const isExplained = (session_id, text) =>
      JSON.stringify(answer(project, tool, { ...output("./run", text), session_id })).includes(
        "stands for a real secret",
      );
    expect([
      isExplained("a", "plain"),
      isExplained("a", KEY),
      isExplained("a", KEY),
      isExplained("b", KEY),
    ]).toEqual([false, true, false, true]);
  },
);
