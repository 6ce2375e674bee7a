import { OLD_NPM_IGNORE } from "../patterns/gitignore.js";
import { rulesIn, stops } from "./kit/gates.js";
import { lineFile, readUserLines, rulesGate, trim } from "./kit/ignore-file.js";
import { ignoreTree } from "./kit/ignore-tree.js";
import type { Tool } from "./tool.js";

const OWN = ".continueignore";
const FORMAT = { dialect: OLD_NPM_IGNORE, clean: trim };

const SECURITY_LIST =
  rulesIn(`*.env *.env.* .env* config.json config.yaml config.yml settings.json appsettings.json
  appsettings.*.json auth.json docker-compose.override.yml docker-compose.override.yaml id_rsa id_dsa id_ecdsa id_ed25519
  *.key *.pem *.p12 *.pfx *.crt *.cer *.jks *.keystore *.truststore *.db *.sqlite *.sqlite3 *.mdb *.accdb *.secret
  *.secrets *.token *.bak *.backup *.old *.orig *.ppk *.gpg .env/ env/ .aws/ .gcp/ .azure/ .kube/ .docker/ secrets/
  .secrets/ private/ .private/ certs/ certificates/ keys/ .ssh/ .gnupg/ .gpg/ .tmp/`);

/** Continue's read tool checks only a built-in list; .continueignore limits the index and completion. */
export const continueDev: Tool = {
  id: "continue",
  name: "Continue",
  markers: [OWN, ".continue/"],
  ruleFiles: [`**/${OWN}`],
  checkedAgainst: "continuedev/continue d0a3c0b",
  caveat: "Shell commands check no rule.",
  remedy:
    "Its read tool ignores .continueignore: move the secret to a file on its built-in list, such as .env or one directly in secrets/.",
  load(context) {
    const listed = rulesGate(context, OLD_NPM_IGNORE, SECURITY_LIST);
    const before = [...SECURITY_LIST, ...readUserLines(context, `~/.continue/${OWN}`, FORMAT)];
    return {
      read(path) {
        // Given an absolute path, it tests the name and the immediate parent only.
        const decision = listed(path.split("/").slice(-2).join("/"));
        return stops(decision) ? decision : undefined;
      },
      // The built-in list comes after each .gitignore, so only .continueignore can reopen what it holds.
      index: ignoreTree(context, { ...FORMAT, names: [OWN], before }),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
