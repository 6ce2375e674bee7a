import { GIT } from "../patterns/gitignore.js";
import { OPEN, rulesIn } from "./kit/gates.js";
import { ignoreTree } from "./kit/ignore-tree.js";
import type { Tool } from "./tool.js";

const OWN = ".augmentignore";
const DEFAULTS =
  rulesIn(`.git *.pem *.key *.pfx *.p12 *.jks *.keystore *.pkcs12 *.crt *.cer id_rsa id_ed25519 id_ecdsa
  id_dsa .augment-guidelines`);

/** Augment uploads the project for its index, less two ignore files; nothing in the project stops its agent's reads. */
export const augment: Tool = {
  id: "augment",
  name: "Augment",
  markers: [OWN, ".augment/", ".augment-guidelines"],
  ruleFiles: [`**/${OWN}`],
  evidence: "source",
  checkedAgainst: "@augmentcode/auggie 0.36.0, and Augment's docs of December 2026",
  caveat:
    "A ! in .augmentignore uploads a git-ignored file. toolPermissions bind its CLI, but not the extension.",
  remedy: `Move the secret out of the project; ${OWN} only keeps a file from being uploaded for the index.`,
  load: (context) => ({
    read: OPEN,
    index: ignoreTree(context, { dialect: GIT, names: [".gitignore", OWN], before: DEFAULTS }),
  }),
};
