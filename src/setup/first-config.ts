/** The config that `init` writes. It has the better defaults, which a project without it does not get. */

import { CONFIG_FILES } from "../config/config.js";
import { readOwnFile } from "../config/own-file.js";
import { writeInProject } from "../project/write.js";
import type { Session } from "../session/session.js";
import type { Step } from "./step.js";

export const configFor = (
  tools: readonly string[],
): string => `# The AI tools that this team uses. \`ctxguard tools\` lists the ids.
tools: [${tools.join(", ")}]

# A commit or a pull request fails on any secret that it brings, since an agent
# can read a committed one with \`git show\` whatever rule covers its file.
# That includes a generated key that it adds to a manual or a template.
changes: { newOnly: true, failOn: any, checkSamples: true }

# Paths that every tool should exclude; \`ctxguard fix\` writes the rules.
protect:
  - .env
  - .env.*
  - "!.env.example"
  - "!.env.sample"
  - "!.env.template"
  # By name too, for tools whose rules can make no exception.
  - .env.local
  - .env.*.local
  - .env.development
  - .env.production
  - "*.{pem,key,p12,pfx}"
  - id_{rsa,ecdsa,ed25519}
`;

/** How a config starts that `import` made. Unless it has since gained one of these keys, it still lacks the defaults. */
export const MADE_BY_IMPORT = "# From other scanners' files, by `ctxguard import`.";
const OWN_KEY = /^(?:tools|changes|protect|extends) *:/m;

const IF_NOT_SET = {
  newOnly:
    "the hook also fails on old findings. `changes: { newOnly: true, failOn: any }` blocks only what is new.",
  checkSamples:
    "the hook passes a key that is pasted into a manual or a template. Set it to true to stop that.",
} as const;

export function writeConfig({ project, config, choice }: Session): Step {
  const [file] = CONFIG_FILES;
  const text = configFor(choice.tools.map(({ id }) => id));
  const existing = config.file === undefined ? "" : (readOwnFile(project, config.file) ?? "");
  if (config.file !== undefined && existing.startsWith(MADE_BY_IMPORT) && !OWN_KEY.test(existing)) {
    writeInProject(project, config.file, `${text}\n${existing}`);
    return { files: [{ path: config.file, action: "updated" }], notes: [] };
  }
  if (config.file !== undefined) {
    const notes = (["newOnly", "checkSamples"] as const)
      .filter((key) => config.changes[key] === undefined)
      .map((key) => `${config.file} does not set changes.${key}, so ${IF_NOT_SET[key]}`);
    return { files: [{ path: config.file, action: "kept" }], notes };
  }
  // Another run may have made it since this one looked.
  if (project.kindOf(file) === "file") return { files: [{ path: file, action: "kept" }], notes: [] };
  writeInProject(project, file, text);
  const note = `No AI tool's files were found, so ${file} names the default three. Edit it to match your team.`;
  return { files: [{ path: file, action: "created" }], notes: choice.source === "default" ? [note] : [] };
}
