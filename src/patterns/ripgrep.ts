/** Ignore files as ripgrep reads them: like git, but braces offer a choice. */

import { expandBraces } from "./braces.js";
import { type PathRule, PatternError } from "./dialect.js";
import { asGitignore, escapeGitignore, GIT, type GitignoreDialect } from "./gitignore.js";
import { formsFor } from "./intent.js";

function choicesOf(rule: PathRule): PathRule[] {
  try {
    return expandBraces(rule.pattern).map((pattern) =>
      pattern === rule.pattern ? rule : { ...rule, pattern },
    );
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return rule.pattern.startsWith("!") ? [{ ...rule, pattern: "!*" }] : [];
  }
}

export const RIPGREP: GitignoreDialect = {
  ...GIT,
  layer: (rules, onFault, rewrite) => GIT.layer(rules.flatMap(choicesOf), onFault, rewrite),
  compile: (rules, onFault) => GIT.compile(rules.flatMap(choicesOf), onFault),
  literals: (path) => [`/${escapeGitignore(path).replace(/[{}]/g, "\\$&")}`],
  // A rule for a folder itself does not bind a search that starts inside it.
  express: (intent) =>
    formsFor(
      intent,
      [asGitignore(intent)],
      [asGitignore({ ...intent, glob: `${intent.glob}/**`, target: "file" })],
    ),
};
