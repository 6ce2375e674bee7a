/** Scans a made-up project in a temporary folder, which shows all three verdicts. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expand, seeded } from "./shapes.js";

const FILES: Readonly<Record<string, string>> = {
  ".gitignore": ".env\n",
  ".cursorignore": "secrets/\n.env\n*.pem\n",
  ".copilotignore": ".env\n",
  ".github/copilot-content-exclusions.yml": '- "*.pem"\n',
  ".stampignore": '{\n  "ignore": ["**/secrets/**"]\n}\n',
  "secrets/keys.ts": 'export const stripe = "sk_live_<alnum:32>";\n',
  ".env": "DATABASE_URL=postgres://shop:<alnum:20>@db.acme-corp.net/shop\n",
  "tls/server.pem": "<dash:5>BEGIN PRIVATE KEY<dash:5>\n<b64:64>\n<dash:5>END PRIVATE KEY<dash:5>\n",
};

const folder = mkdtempSync(join(tmpdir(), "ctxguard-demo-"));
const random = seeded(1);
for (const [path, shape] of Object.entries(FILES)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), expand(shape, random));
}

const command = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));
const { status } = spawnSync(process.execPath, [command, "scan"], { cwd: folder, stdio: "inherit" });
console.error(`\nTo try more:\n  cd ${folder}\n  ${command} fix --dry-run`);
// The demo is meant to find something.
process.exitCode = status === 1 ? 0 : 2;
