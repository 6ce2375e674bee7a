/** What a file is for, by whole parts of its path and by each language's naming habits. */
import { anyIn, isIn, wordsOf } from "../../rules/words.js";
import type { Source } from "../../search/source.js";
import { familyOf } from "../../syntax/families.js";

/** A `test` is also a fixture or a seed, and a `sample` also a template. `ci` and `compose` start services. */
export type Purpose = "test" | "sample" | "manual" | "vendored" | "ci" | "compose" | undefined;

const PAGE =
  /\.(?:mdx?|markdown|livemd|rst|adoc|asciidoc|org|pot?|txt|html?|twig|blade\.php|pod|[1-9]|json|ya?ml|xml|texi|tex)$/;
/** Formats that only manuals are written in. Markdown also holds people's own notes. */
const MANUAL = /\.(?:rst|adoc|asciidoc|mdx|pod|texi|doctree)$/;
const NUMBERED = /\.[1-9]\w{0,2}$/;
const TITLE_OF_MANUAL_PAGE = /^\.(?:TH|Dd) /m;
const CI =
  /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/(?:workflows|actions)\/|\.circleci\/|\.buildkite\/|\.woodpecker|\.gitlab-ci|\.travis\.yml|\.drone\.yml|\.?appveyor\.yml|azure-pipelines|bitbucket-pipelines)/;
const COMPOSE = /(?:^|[./-])compose(?:[./-][\w.-]+)?\.ya?ml$/;
/** A file to copy and fill in. A stack's or a mail's template is none. */
const TEMPLATE = /(?:env|\.\w+)\.(?:template|tmpl|tpl)$/;
const KEY_FILE = /\.(?:key|pem|ppk|p8|asc)$|^id_|_(?:rsa|ecdsa|ed25519)$/;
const EXAMPLE_DOMAIN = /example\.(?:com|org|net)/;
const SAMPLE = /^(?:example|sample)s?$/;
const END_TO_END = /^e2e\b|\be2e$/i;
const ENDING = /(?<=.)\.\w+$/;
const OUTER_MARKS = /^[._]+|_+$/g;
const MARKS = /[._-]/g;
/** Maven's and Gradle's `src/main`, and a framework's `app`, hold what runs in production. */
const PRODUCTION_TREE = /(?:^|\/)(?:src\/main(?:\/|$)|app(?:$|\/(?!src)))/;
const OPENS_PACKAGE_NAME = /^(?:java|kotlin|scala|groovy|com|org)$/;
const NAMED_FOR_SAMPLES = /[-_](?:examples|samples|snapshots)$|^(?:examples?|sample)[-_]/;
const ENDS_IN_DOCS = /[-_]docs$/;
const STEM_OF_TEST = /\.(?:test|spec|cy|stories|e2e(?:-spec)?)$|^test_|^(?:conftest|tests)$/;
const GO_OR_PYTHON_TEST = /_test\.(?:go|py)$/;
/** JavaScript marks a test with a dot, so `ab-test.ts` is none. */
const SCRIPT_ENDING_IN_TEST = /[^_][Tt]est\.[cm]?[jt]sx?$/;
const SETTINGS_OF_TESTS = /^(?:\.env\.test(?:ing)?|phpunit\.xml)$/;
const SETTINGS_OF_PRODUCTION = /^\.env\.prod(?:uction)?$|^prod(?:uction)?\.\w+$/;
const END_OF_TITLE = /\.|(?<=^howto)[_-]/;
const IN_CAPITALS = /^[A-Z]{4}/;

/** `tool.1` is a manual page if it reads as one; `app.log.1` and `config.1` are older copies. */
export const isManualPage = (source: Source): boolean =>
  NUMBERED.test(source.path) && TITLE_OF_MANUAL_PAGE.test(source.fileHead);

/** `unit-tests`, `Api.IntegrationTest`, `test_utils`; never `latest` or `contest`. */
function isNamedForTests(name: string): boolean {
  const words = END_TO_END.test(name) ? ["e2e"] : wordsOf(name);
  return isIn("testWords", words[0]) || isIn("testWords", words.at(-1));
}

const isProductionTree = (folders: readonly string[]): boolean => PRODUCTION_TREE.test(folders.join("/"));

function isMadeUpFolder(name: string, index: number, folders: readonly string[]): boolean {
  const above = folders.slice(0, index);
  const bare = name.toLowerCase().replace(OUTER_MARKS, "");
  if (isIn("environmentFolders", above.at(-1)?.toLowerCase())) return false;
  // In `src/main/java/com/example/demo`, the folders are a package's name.
  if (above.some((folder) => OPENS_PACKAGE_NAME.test(folder))) return false;
  if (isProductionTree(above)) return isIn("testWords", bare) || bare === "spec";
  if (bare === "t" || bare === "factories") return bare === "t" ? index === 0 : above.at(-1) === "database";
  return isNamedForTests(name) || isIn("madeUpFolders", bare) || NAMED_FOR_SAMPLES.test(bare);
}

/** `a.spec.ts`, `a_test.go` and `test_a.py` anywhere; `ATest.java` and `seed.ts` outside a production tree. */
function isMadeUpSource(name: string, folders: readonly string[]): boolean {
  const stem = name.replace(ENDING, "");
  if (wordsOf(stem).includes("dummy") || STEM_OF_TEST.test(stem) || GO_OR_PYTHON_TEST.test(name)) return true;
  if (isProductionTree(folders) || SCRIPT_ENDING_IN_TEST.test(name)) return false;
  return (
    isNamedForTests(stem) ||
    isNamedForTests(name.split(".")[0] as string) ||
    isIn("madeUpSources", wordsOf(stem).at(-1))
  );
}

function isMadeUpFile(name: string, folders: readonly string[]): boolean {
  const [stem = "", ...endings] = name.slice(Number(name.startsWith("."))).split(".");
  if (
    anyIn(
      "sampleEndings",
      endings.map((ending) => ending.toLowerCase()),
    ) ||
    TEMPLATE.test(name)
  )
    return true;
  const words = wordsOf(name.replace(ENDING, ""));
  if (KEY_FILE.test(name) && anyIn("testKeyFiles", words) && !EXAMPLE_DOMAIN.test(name)) return true;
  const { kind } = familyOf(name);
  if (kind === "code") return isMadeUpSource(name, folders);
  if (
    ([words[0], words.at(-1)].some((word) => SAMPLE.test(word ?? "")) && !EXAMPLE_DOMAIN.test(name)) ||
    SETTINGS_OF_TESTS.test(name)
  )
    return true;
  if (COMPOSE.test(name)) return anyIn("testWords", words);
  // `values-test.yaml` and `config/test.yml` set up a running environment.
  return isIn("testWords", wordsOf(stem)[0]) && (words.length > 1 || kind !== "config");
}

function isManual(folders: readonly string[], name: string): boolean {
  const lower = name.toLowerCase();
  if (
    MANUAL.test(lower) ||
    (isIn("docFiles", lower.split(END_OF_TITLE)[0]) && (PAGE.test(lower) || IN_CAPITALS.test(name)))
  )
    return true;
  return (
    PAGE.test(lower) &&
    folders.some((folder) => isIn("docFolders", folder.toLowerCase()) || ENDS_IN_DOCS.test(folder))
  );
}

const isVendored = (folders: readonly string[], name: string): boolean =>
  familyOf(name).kind === "code" &&
  folders.some(
    (folder, index) =>
      isIn("vendorFolders", folder.toLowerCase().replace(MARKS, "")) &&
      folders[index - 1] !== "src" &&
      !isProductionTree(folders.slice(0, index)),
  );

const testOrSample = (name: string): Purpose => (anyIn("sampleWords", wordsOf(name)) ? "sample" : "test");

export function purposeOf(path: string): Purpose {
  const folders = path.split("/");
  const name = folders.pop() as string;
  if (CI.test(path)) return "ci";
  // Settings for production are real wherever they are kept, unless they say that they are a sample.
  const madeUp = SETTINGS_OF_PRODUCTION.test(name) ? [] : folders.filter(isMadeUpFolder).map(testOrSample);
  if (madeUp.includes("test")) return "test";
  if (isManual(folders, name)) return "manual";
  if (isMadeUpFile(name, folders)) return testOrSample(name);
  if (madeUp.length > 0) return "sample";
  if (isVendored(folders, name)) return "vendored";
  if (!COMPOSE.test(path)) return undefined;
  return anyIn("devWords", wordsOf(path)) ? "ci" : "compose";
}
