/** A made-up project in a temporary folder, which shows all three verdicts. */
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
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

export function writeFiles(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function createDemoProject(): string {
  const folder = mkdtempSync(join(tmpdir(), "ctxguard-demo-"));
  const random = seeded(1);
  writeFiles(
    folder,
    Object.fromEntries(Object.entries(FILES).map(([path, shape]) => [path, expand(shape, random)])),
  );
  return folder;
}
