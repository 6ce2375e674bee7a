/** What a file is for, by whole parts of its path and by each language's naming habits. */
import { type Source, syntaxOf } from "../source.js";
import { anyIn, isIn, wordsOf } from "../words.js";

/** `made-up`: a test, fixture, seed, sample or manual. The others run services that may be throw-away ones. */
export type Purpose = "made-up" | "ci" | "compose" | undefined;

const PAGE = /\.(?:mdx?|markdown|rst|adoc|asciidoc|txt|html?|pod|[1-9]|json|ya?ml|xml|texi|tex)$/;
/** Formats that only manuals are written in. Markdown also holds people's own notes. */
const MANUAL = /\.(?:rst|adoc|asciidoc|mdx|pod|texi)$/;
/** `tool.1` is a manual page if it reads as one; `app.log.1` and `config.1` are older copies. */
export const isManualPage = ({ path, fileHead }: Source): boolean =>
  /\.[1-9]\w{0,2}$/.test(path) && /^\.(?:TH|Dd) /m.test(fileHead);
const CI =
  /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/(?:workflows|actions)\/|\.circleci\/|\.buildkite\/|\.woodpecker|\.gitlab-ci|\.travis\.yml|\.drone\.yml|\.?appveyor\.yml|azure-pipelines|bitbucket-pipelines)/;
const COMPOSE = /(?:^|[.-])compose(?:[.-][\w.-]+)?\.ya?ml$/;
const KEY_FILE = /\.(?:key|pem|ppk|p8|asc)$|^id_|_(?:rsa|ecdsa|ed25519)$/;

/** `unit-tests`, `Api.IntegrationTest`, `test_utils`; never `latest` or `contest`. */
function isNamedForTests(name: string): boolean {
  const words = /^e2e\b|\be2e$/i.test(name) ? ["e2e"] : wordsOf(name);
  return isIn("testWords", words[0]) || isIn("testWords", words.at(-1));
}

function isMadeUpFolder(name: string, index: number, folders: readonly string[]): boolean {
  if (isIn("environmentFolders", folders[index - 1]?.toLowerCase())) return false;
  // In `src/main/java/com/example/demo`, the folders are a package's name.
  if (folders.slice(0, index).some((folder) => /^(?:java|kotlin|scala|groovy|com|org)$/.test(folder)))
    return false;
  const bare = name.toLowerCase().replace(/^[._]+|_+$/g, "");
  return (
    isNamedForTests(name) ||
    (isIn("madeUpFolders", bare) && (bare !== "t" || index === 0)) ||
    /[-_](?:examples|samples|snapshots)$/.test(bare)
  );
}

function isMadeUpFile(name: string): boolean {
  const [stem = "", ...endings] = name.replace(/^\./, "").split(".");
  if (
    anyIn(
      "sampleEndings",
      endings.map((ending) => ending.toLowerCase()),
    )
  )
    return true;
  const withoutType = name.replace(/(?<=.)\.\w+$/, "");
  const words = wordsOf(withoutType);
  if (KEY_FILE.test(name) && anyIn("testKeyFiles", words) && !/example\.(?:com|org|net)/.test(name))
    return true;
  if (syntaxOf(name) === "code")
    return isNamedForTests(withoutType) || isNamedForTests(stem) || isIn("madeUpSources", words.at(-1));
  if (/^(?:example|sample)s?$/.test(words.at(-1) ?? "")) return true;
  // `values-test.yaml` and `appsettings.Test.json` set up a running environment.
  return (
    /^(?:\.env\.test(?:ing)?|phpunit\.xml)$/.test(name) ||
    (COMPOSE.test(name)
      ? anyIn("testWords", words)
      : isIn("testWords", wordsOf(stem)[0]) && (words.length > 1 || syntaxOf(name) !== "config"))
  );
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
  const isForProduction = /^\.env\.prod(?:uction)?$|^prod(?:uction)?\.env$/.test(name);
  if (isMadeUpFile(name) || isManual(folders, name) || (!isForProduction && folders.some(isMadeUpFolder)))
    return "made-up";
  if (!COMPOSE.test(name)) return undefined;
  return anyIn("devWords", wordsOf(path)) ? "ci" : "compose";
}
