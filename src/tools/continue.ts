import { OLD_NPM_IGNORE } from "../patterns/gitignore.js";
import { allOf, anyOf, builtIn, isHidden, onlyIf, rulesIn, stops } from "./kit/gates.js";
import { lineFile, readUserLines, rulesGate, trim } from "./kit/ignore-file.js";
import { ignoreTree } from "./kit/ignore-tree.js";
import { RIPGREP_FILES, ripgrepIgnores } from "./kit/ripgrep.js";
import { loaded, loadedUnasked, skillsIn } from "./kit/unasked.js";
import type { Tool } from "./tool.js";

const OWN = ".continueignore";
const FORMAT = { dialect: OLD_NPM_IGNORE, clean: trim };

const SECURITY_LIST =
  rulesIn(`*.env *.env.* .env* config.json config.yaml config.yml settings.json appsettings.json
  appsettings.*.json auth.json docker-compose.override.yml docker-compose.override.yaml id_rsa id_dsa id_ecdsa id_ed25519
  *.key *.pem *.p12 *.pfx *.crt *.cer *.jks *.keystore *.truststore *.db *.sqlite *.sqlite3 *.mdb *.accdb *.secret
  *.secrets *.token *.bak *.backup *.old *.orig *.ppk *.gpg .env/ env/ .aws/ .gcp/ .azure/ .kube/ .docker/ secrets/
  .secrets/ private/ .private/ certs/ certificates/ keys/ .ssh/ .gnupg/ .gpg/ .tmp/`);

const UNASKED = [
  loaded(
    "AGENTS.md AGENT.md CLAUDE.md CODEX.md .continuerules **/rules.md .continue/{rules,prompts,agents}/**",
  ),
  skillsIn(".{continue,claude}/skills"),
];

/** Continue's read tool checks only a built-in list, and its search not even that; .continueignore limits the index. */
export const continueDev: Tool = {
  id: "continue",
  name: "Continue",
  markers: [OWN, ".continue/", ".continuerules", ".continuerc.json"],
  ruleFiles: [`**/${OWN}`, ...RIPGREP_FILES],
  evidence: "wire",
  checkedAgainst: "Continue CLI 1.5.47; the editor's source at continuedev/continue d0a3c0b",
  caveat: "Shell commands check no rule.",
  remedy:
    "Its read tool and the CLI's search ignore .continueignore. Move the secret out of the project, or at least to a git-ignored .env.",
  load(context) {
    const listed = rulesGate(context, OLD_NPM_IGNORE, SECURITY_LIST);
    const before = [...SECURITY_LIST, ...readUserLines(context, `~/.continue/${OWN}`, FORMAT)];
    const unsearched = anyOf(builtIn("", isHidden), ripgrepIgnores(context));
    return {
      read(path) {
        // Given an absolute path, it tests the name and the immediate parent only.
        const decision = listed(path.split("/").slice(-2).join("/"));
        return stops(decision) ? decision : undefined;
      },
      index: allOf(
        onlyIf(
          "its search finds the file if the model names it, and an open file is attached unchecked",
          unsearched,
        ),
        // The built-in list comes after each .gitignore, so only .continueignore can reopen what it holds.
        ignoreTree(context, { ...FORMAT, names: [OWN], before }),
      ),
      unasked: loadedUnasked(context, ...UNASKED),
    };
  },
  fixIn: () => lineFile(OWN, FORMAT),
};
