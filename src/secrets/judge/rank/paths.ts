/** What a file is for, by whole parts of its path and by each language's naming habits. */

import { anyIn, isIn, wordsOf } from "../../rules/words.js";
import { type Source, syntaxOf } from "../../search/source.js";

/** `made-up`: a test, fixture, seed, sample or manual. The others run services that may be throw-away ones. */
export type Purpose = "made-up" | "ci" | "compose" | undefined;

const PAGE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|txt|html?|pod|[1-9]|json|ya?ml|xml|texi|tex)$/;
/** Formats that only manuals are written in. Markdown also holds people's own notes. */
const MANUAL = /\.(?:rst|adoc|asciidoc|mdx|pod|texi|doctree)$/;
/** `tool.1` is a manual page if it reads as one; `app.log.1` and `config.1` are older copies. */
export const isManualPage = ({ path, fileHead }: Source): boolean =>
  /\.[1-9]\w{0,2}$/.test(path) && /^\.(?:TH|Dd) /m.test(fileHead);
const CI =
  /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/(?:workflows|actions)\/|\.circleci\/|\.buildkite\/|\.woodpecker|\.gitlab-ci|\.travis\.yml|\.drone\.yml|\.?appveyor\.yml|azure-pipelines|bitbucket-pipelines)/;
const COMPOSE = /(?:^|[.-])compose(?:[.-][\w.-]+)?\.ya?ml$/;
/** A file to copy and fill in. A stack's or a mail's template is none. */
const TEMPLATE = /(?:env|\.\w+)\.(?:template|tmpl|tpl)$/;
const KEY_FILE = /\.(?:key|pem|ppk|p8|asc)$|^id_|_(?:rsa|ecdsa|ed25519)$/;

/** `unit-tests`, `Api.IntegrationTest`, `test_utils`; never `latest` or `contest`. */
function isNamedForTests(name: string): boolean {
  const words = /^e2e\b|\be2e$/i.test(name) ? ["e2e"] : wordsOf(name);
  return isIn("testWords", words[0]) || isIn("testWords", words.at(-1));
}

/** Maven's and Gradle's `src/main`, and a framework's `app`, hold what runs in production. */
const isProductionTree = (folders: readonly string[]): boolean =>
  /(?:^|\/)(?:src\/main(?:\/|$)|app(?:$|\/(?!src)))/.test(folders.join("/"));

function isMadeUpFolder(name: string, index: number, folders: readonly string[]): boolean {
  const above = folders.slice(0, index);
  const bare = name.toLowerCase().replace(/^[._]+|_+$/g, "");
  if (isIn("environmentFolders", above.at(-1)?.toLowerCase())) return false;
  // In `src/main/java/com/example/demo`, the folders are a package's name.
  if (above.some((folder) => /^(?:java|kotlin|scala|groovy|com|org)$/.test(folder))) return false;
  if (isProductionTree(above)) return isIn("testWords", bare) || bare === "spec";
  if (bare === "t" || bare === "factories") return bare === "t" ? index === 0 : above.at(-1) === "database";
  return (
    isNamedForTests(name) || isIn("madeUpFolders", bare) || /[-_](?:examples|samples|snapshots)$/.test(bare)
  );
}

/** `a.spec.ts`, `a_test.go` and `test_a.py` anywhere; `ATest.java` and `seed.ts` outside a production tree. */
function isMadeUpSource(name: string, folders: readonly string[]): boolean {
  const stem = name.replace(/\.\w+$/, "");
  if (
    /\.(?:test|spec|cy|stories|e2e(?:-spec)?)$|^test_|^(?:conftest|tests)$/.test(stem) ||
    /_test\.(?:go|py)$/.test(name)
  )
    return true;
  if (isProductionTree(folders)) return false;
  // JavaScript marks a test with a dot, so `ab-test.ts` is none.
  if (/[^_][Tt]est\.[cm]?[jt]sx?$/.test(name)) return false;
  return (
    isNamedForTests(stem) ||
    isNamedForTests(name.split(".")[0] as string) ||
    isIn("madeUpSources", wordsOf(stem).at(-1))
  );
}

function isMadeUpFile(name: string, folders: readonly string[]): boolean {
  const [stem = "", ...endings] = name.replace(/^\./, "").split(".");
  if (
    anyIn(
      "sampleEndings",
      endings.map((ending) => ending.toLowerCase()),
    ) ||
    TEMPLATE.test(name)
  )
    return true;
  const words = wordsOf(name.replace(/(?<=.)\.\w+$/, ""));
  if (KEY_FILE.test(name) && anyIn("testKeyFiles", words) && !/example\.(?:com|org|net)/.test(name))
    return true;
  const syntax = syntaxOf(name);
  if (syntax === "code") return isMadeUpSource(name, folders);
  if (
    /^(?:example|sample)s?$/.test(words.at(-1) ?? "") ||
    /^(?:\.env\.test(?:ing)?|phpunit\.xml)$/.test(name)
  )
    return true;
  if (COMPOSE.test(name)) return anyIn("testWords", words);
  // `values-test.yaml` and `config/test.yml` set up a running environment.
  return isIn("testWords", wordsOf(stem)[0]) && (words.length > 1 || syntax !== "config");
}

function isManual(folders: readonly string[], name: string): boolean {
  const lower = name.toLowerCase();
  if (
    MANUAL.test(lower) ||
    (isIn("docFiles", lower.split(".")[0]) && (PAGE.test(lower) || /^[A-Z]{4}/.test(name)))
  )
    return true;
  return (
    PAGE.test(lower) &&
    folders.some((folder) => isIn("docFolders", folder.toLowerCase()) || /[-_]docs$/.test(folder))
  );
}

export function purposeOf(path: string): Purpose {
  const folders = path.split("/");
  const name = folders.pop() as string;
  if (CI.test(path)) return "ci";
  // Settings for production are real wherever they are kept, unless they say that they are a sample.
  const isForProduction = /^\.env\.prod(?:uction)?$|^prod(?:uction)?\.\w+$/.test(name);
  if (
    isMadeUpFile(name, folders) ||
    isManual(folders, name) ||
    (!isForProduction && folders.some(isMadeUpFolder))
  )
    return "made-up";
  if (!COMPOSE.test(name)) return undefined;
  return anyIn("devWords", wordsOf(path)) ? "ci" : "compose";
}
