import { expect, test } from "vitest";
import { extracted } from "../support/extract.js";
import { make, token } from "../support/secrets.js";

/** § is a provider's token, and ¶ a generated password. */
const filled = (text, key, password) => text.replaceAll("§", key).replaceAll("¶", password);

test.each([
  ["a.js", 'const pay = new Gateway("§");', "const pay = new Gateway(process.env.GITHUB_SECRET);"],
  ["a.js", "const apiKey = '§';", "const apiKey = process.env.API_KEY;"],
  ["a.ts", "const apiKey: string = `§`;", "const apiKey: string = process.env.API_KEY!;"],
  ["a.js", 'get({ auth: "Bearer §" });', 'get({ auth: "Bearer " + process.env.AUTH_TOKEN });'],
  ["a.js", 'const n = "Bearer §".length;', 'const n = ("Bearer " + process.env.GITHUB_TOKEN).length;'],
  ["a.js", 'const key = process.env.GH || "§";', "const key = process.env.GH;"],
  [
    "a.js",
    "const dbUrl = `postgres://app:¶@${host}.acme.io/db`;",
    "const dbUrl = `postgres://app:` + process.env.DB_PASSWORD + `@${host}.acme.io/db`;",
  ],
  [
    "a.js",
    "const re = /[\"']/;\nconst apiKey = '§';",
    "const re = /[\"']/;\nconst apiKey = process.env.API_KEY;",
  ],
  ["a.py", 'API_KEY = "§"', 'import os\nAPI_KEY = os.environ["API_KEY"]'],
  ["a.py", 'import os, re\nAPI_KEY = b"§"', 'import os, re\nAPI_KEY = os.environ["API_KEY"].encode()'],
  [
    "a.py",
    '#!/usr/bin/env python\n"""Pays."""\nfrom __future__ import annotations\n\nAPI_KEY = "§"',
    '#!/usr/bin/env python\n"""Pays."""\nfrom __future__ import annotations\n\nimport os\nAPI_KEY = os.environ["API_KEY"]',
  ],
  ["a.py", 'import os\nkey = os.getenv("GH", "§")', 'import os\nkey = os.environ["GH"]'],
  ["a.py", 'API_KEY = "§"\nimport os', 'import os\nAPI_KEY = os.environ["API_KEY"]\nimport os'],
  ["a.js", 'process.env.GH = "§";', "process.env.GH = process.env.GH_2;"],
  [
    "a.js",
    'use(process.env.API_KEY, { apiKey: "§" });',
    "use(process.env.API_KEY, { apiKey: process.env.API_KEY_2 });",
  ],
  ["a.sh", 'API_KEY=""\nAPI_KEY="§"', 'API_KEY=""\nAPI_KEY="${API_KEY_2}"'],
  ["a.rb", "api_key = '§'", 'api_key = ENV.fetch("API_KEY")'],
  ["a.rb", 'key = ENV["GH"] || "§"', 'key = ENV.fetch("GH")'],
  ["a.php", "<?php\n$apiKey = '§';", "<?php\n$apiKey = getenv('API_KEY');"],
  ["a.php", "<?php\nreturn ['key' => env('GH', '§')];", "<?php\nreturn ['key' => env('GH')];"],
  [
    "a.go",
    'package a\n\nimport (\n\t"fmt"\n\t"time"\n)\n\nvar apiKey = "§"',
    'package a\n\nimport (\n\t"fmt"\n\t"os"\n\t"time"\n)\n\nvar apiKey = os.Getenv("API_KEY")',
  ],
  ["A.java", 'class A { String apiKey = "§"; }', 'class A { String apiKey = System.getenv("API_KEY"); }'],
  ["a.kt", 'val apiKey = "§"', 'val apiKey = System.getenv("API_KEY")'],
  ["A.cs", 'var apiKey = @"§";', 'var apiKey = System.Environment.GetEnvironmentVariable("API_KEY");'],
  [
    "a.rs",
    'fn a() { let api_key = "§".to_string(); }',
    'fn a() { let api_key = std::env::var("API_KEY").expect("API_KEY is not set"); }',
  ],
  ["a.sh", "API_KEY=§", 'API_KEY="${API_KEY}"'],
  ["a.sh", "curl -H 'Authorization: Bearer §' x", "curl -H 'Authorization: Bearer '\"${GITHUB_TOKEN}\" x"],
  ["deploy", '#!/bin/bash\nkey="${GH:-§}"', '#!/bin/bash\nkey="${GH}"'],
  [
    "compose.yml",
    "services:\n  a:\n    environment:\n      - GH=§",
    "services:\n  a:\n    environment:\n      - GH=${GH}",
  ],
  ["compose.yml", "x-env: { GH_TOKEN: § }", 'x-env: { GH_TOKEN: "${GH_TOKEN}" }'],
  ["application.properties", "mail.password=¶", "mail.password=${MAIL_PASSWORD}"],
  ["application.yml", "mail:\n  password: '¶'", "mail:\n  password: '${MAIL_PASSWORD}'"],
  ...[
    [".mcp.json", "${GH_TOKEN}"],
    [".vscode/mcp.json", "${env:GH_TOKEN}"],
    [".cursor/mcp.json", "${env:GH_TOKEN}"],
    [".gemini/settings.json", "${GH_TOKEN}"],
    [".qwen/settings.json", "${GH_TOKEN}"],
    [".kiro/settings/mcp.json", "${GH_TOKEN}"],
    ["opencode.json", "{env:GH_TOKEN}"],
  ].map(([path, reference]) => [
    path,
    ...["§", reference].map((value) => `{ "mcpServers": { "a": { "env": { "GH_TOKEN": "${value}" } } } }`),
  ]),
  [
    ".codex/config.toml",
    '[mcp_servers.a]\ncommand = "a"\nenv = { GH_TOKEN = "§" }',
    '[mcp_servers.a]\ncommand = "a"\nenv_vars = ["GH_TOKEN"]',
  ],
  [
    ".codex/config.toml",
    '[mcp_servers.a]\ncommand = "a"\n\n[mcp_servers.a.env]\nGH_TOKEN = "§"\nMODE = "x"',
    '[mcp_servers.a]\nenv_vars = ["GH_TOKEN"]\ncommand = "a"\n\n[mcp_servers.a.env]\nMODE = "x"',
  ],
  [
    ".codex/config.toml",
    '[mcp_servers.a]\nurl = "https://a.acme.io"\nhttp_headers = { Authorization = "Bearer §" }',
    '[mcp_servers.a]\nurl = "https://a.acme.io"\nbearer_token_env_var = "GITHUB_TOKEN"',
  ],
])("%s: %j", async (path, before, after) => {
  const [key, password] = [token(), make("<alnum:24>")];
  const project = await extracted({ [path]: `${filled(before, key, password)}\n` }, { tools: ["cursor"] });
  expect([project.result.left, project.read(path)]).toEqual([[], `${after}\n`]);
  expect(Object.values(project.variables)).toEqual([before.includes("§") ? key : password]);
});

const COMPILED = /known when the program is compiled/;
const BROWSER = /a browser gets this file/;
const NO_STRING = /not one plain string/;

test.each([
  ["a.ts", 'enum Keys { Pay = "§" }', COMPILED],
  ["a.ts", 'const key = "§" as const;', COMPILED],
  ["a.tsx", 'const key = "§";', BROWSER],
  ["public/a.js", 'const key = "§";', BROWSER],
  ["a.js", 'const key = "§";\ndocument.title = key;', BROWSER],
  ["a.html", '<script>const key = "§";</script>', BROWSER],
  ["a.js", '// const key = "§";', NO_STRING],
  ["a.js", '/*\nconst key = "§";\n*/', NO_STRING],
  ["a.js", 'const users = {\n  "§": 1,\n};', /is a key/],
  ["a.py", 'key = ("a"\n  "§")', /joined to the one beside it/],
  ["a.py", 'def a(os):\n  key = "§"', /`os` means something else/],
  ["a.py", 'def a():\n  """Call it with §."""', /documentation/],
  ["a.py", 'kind: Literal["a", "§"]', COMPILED],
  ["a.rs", 'fn a() -> bool { cfg!(any(a, b = "§")) }', COMPILED],
  ["a.js", 'const key = "§";\nfunction process() {}', /`process` means something else/],
  ["a.py", 'def a():\n  key = "§"\n  import os', /`os` means something else/],
  ["a.go", 'package a\ntype C struct{ Key Token }\nvar c = C{Key: "§"}', /type is not `string`/],
  [
    "A.java",
    'class A { static final String K = "§"; static final String H = "a" + K; @X(H) int a; }',
    COMPILED,
  ],
  ["a.rb", 'text = <<~END\n  key = "§"\nEND', NO_STRING],
  ["a.php", "<?php\nclass A { const KEY = '§'; }", COMPILED],
  ["a.php", "<?php\nclass A { private $key = '§'; }", COMPILED],
  ["a.php", "<?php\nfunction a($key = '§') {}", COMPILED],
  ["a.go", 'package a\nconst (\n\ta = 1\n\tkey = "§"\n)', COMPILED],
  ["A.java", '@Client(key = "§")\nclass A {}', COMPILED],
  ["A.java", 'class A { static final String KEY = "§"; @Client(KEY) int a; }', COMPILED],
  ["A.java", 'import android.app.Activity;\nclass A { String key = "§"; }', /runs on a phone/],
  ["a.kt", 'const val KEY = "§"', COMPILED],
  ["A.cs", 'class A { const string Key = "§"; }', COMPILED],
  ["a.rs", 'const KEY: &str = "§";', COMPILED],
  ["a.rs", 'fn a() { println!("Bearer §"); }', COMPILED],
  ["a.sh", "cat <<'END'\nKEY=§\nEND", /expands no variable/],
  ["compose.yml", "# KEY: §\nservices: {}", /in a comment/],
  ["settings.json", '{ "key": "§" }', /plain JSON/],
  ["deploy.yml", "key: §", /depends on the program/],
  ["notes.md", "The key is §", /no way to name a variable/],
  [".mcp.json", '{ "mcpServers": { "a": { "env": { "KEY": "§" } }', /not valid JSON/],
  [".codex/config.toml", '[mcp_servers.a]\nargs = ["--key", "§"]', /Codex takes no variable/],
])("%s is left as it is: %j", async (path, text, reason) => {
  const content = `${filled(text, token())}\n`;
  const project = await extracted({ [path]: content });
  expect(project.result).toMatchObject({
    failed: true,
    left: [{ path, reason: expect.stringMatching(reason) }],
  });
  expect([project.read(path), project.has(".env"), project.has(".gitignore")]).toEqual([
    content,
    false,
    false,
  ]);
});

test.each([
  ["a.rs", 'const KEY: &str = "§";', 'env!("KEY")', 'const KEY: &str = env!("KEY");'],
  ["settings.json", '{ "key": "§" }', "%KEY%", '{ "key": "%KEY%" }'],
  ["settings.json", '{ "key": "§" }', '"%KEY%"', '{ "key": "%KEY%" }'],
  ["database.yml", "key: §", '<%= ENV["KEY"] %>', 'key: <%= ENV["KEY"] %>'],
  ["notes.md", "The key is § now", "$KEY", "The key is $KEY now"],
  ["notes.md", "The key is §.", "", "The key is ."],
])("%s takes the user's own text: %j with %j", async (path, before, text, after) => {
  const key = token();
  const project = await extracted({ [path]: filled(before, key) }, { name: "KEY", with: text });
  expect([project.read(path), project.variables]).toEqual([after, { KEY: key }]);
});

test("the user's own text is not written if it breaks the file", async () => {
  const content = `{ "key": "${token()}" }`;
  const project = await extracted({ "a.json": content }, { with: 'a"b' });
  expect([project.read("a.json"), project.result.left[0].reason]).toEqual([
    content,
    "with that text, the file could no longer be read",
  ]);
});
