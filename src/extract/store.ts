/** The env file that secrets are moved into. */
import { isUtf8 } from "node:buffer";
import { asBytes, folderOf, joinPath, nameOf } from "../project/paths.js";
import type { Project } from "../project/project.js";
import { writablePath } from "../project/write.js";
import { asText } from "../secrets/rules/words.js";
import { CtxguardError } from "../support/errors.js";
import { Draft } from "./draft.js";
import { type Quoted, quotingsOf, variablesIn, withVariable } from "./env-file.js";
import { languageOf } from "./languages.js";
import { VARIABLE_NAME } from "./names.js";

export interface Stored extends Pick<Quoted, "misreadBy"> {
  readonly isReused: boolean;
  keep(): void;
}

const TEMPLATE_ENDINGS = ["example", "sample", "template", "dist"];

function whyUnfit(project: Project, draft: Draft): string | undefined {
  const { path, text, isWide } = draft;
  if ([path, writablePath(project, path)].some((each) => project.isTracked(each)))
    return "git tracks it, so the secret would be committed";
  if (!["env", "other"].includes(languageOf(path).id) || /\.(?:md|xml|ini|properties)$/.test(path))
    return "it is no env file of your own";
  return isWide || !isUtf8(Buffer.from(text, "latin1")) ? "it is not UTF-8" : undefined;
}

export class Store {
  readonly draft: Draft;
  private readonly added = new Set<string>();

  constructor(
    private readonly project: Project,
    readonly path: string,
    /** In how many places the project reads a variable. */
    readonly readersOf: (name: string) => number,
  ) {
    this.draft = Draft.open(project, path);
    const why = whyUnfit(project, this.draft);
    if (why !== undefined)
      throw new CtxguardError(`cannot move secrets into ${path}: ${why}. Name another file with --to`);
  }

  private get variables(): Readonly<Record<string, string>> {
    return variablesIn(asText(this.draft.text));
  }

  /** The variable that has this value already. */
  nameOf(value: string): string | undefined {
    return Object.entries(this.variables).find(
      ([name, held]) => held === value && VARIABLE_NAME.test(name),
    )?.[0];
  }

  /** Two secrets of one run may well be given the same name, and other code may wait for another value under it. */
  numbered(name: string, number = 1): string {
    const candidate = number === 1 ? name : `${name}_${number}`;
    const isTaken =
      this.added.has(candidate) || (this.readersOf(candidate) > 0 && !this.variables[candidate]);
    return isTaken ? this.numbered(name, number + 1) : candidate;
  }

  /** Nothing is changed until the result is kept. A string says why the value cannot go there. */
  offer(name: string, value: string): Stored | string {
    const { draft, path } = this;
    const text = asText(draft.text);
    const held = Object.hasOwn(this.variables, name) ? this.variables[name] : "";
    const quotings = quotingsOf(value);
    // A shell takes the first half of a Windows line end for a part of the value.
    const readers = (misreadBy: Quoted["misreadBy"] = []): Quoted["misreadBy"] =>
      text.includes("\r\n") ? [...new Set([...misreadBy, "a shell" as const])] : misreadBy;
    if (held === value) {
      const found = quotings.find((each) => text.includes(`${name}=${each.text}`));
      return { isReused: !this.added.has(name), misreadBy: readers(found?.misreadBy), keep() {} };
    }
    if (held !== "") return `${name} already holds another value in ${path}; choose a name with --name`;
    const [best] = quotings;
    if (best === undefined) return "no quotes of an env file can hold its value";
    const edited = withVariable(text, name, value, best.text);
    if (edited === undefined)
      return `${path} would not read as it should with one more line; look for a quote that is not closed`;
    const keep = (): void => {
      draft.text = asBytes(edited);
      this.added.add(name);
    };
    return { isReused: false, misreadBy: readers(best.misreadBy), keep };
  }

  /** The file that tells a teammate which variables to set, if there is one. */
  get template(): string | undefined {
    const names = [nameOf(this.path), ".env", "env"].flatMap((name) =>
      TEMPLATE_ENDINGS.map((ending) => `${name}.${ending}`),
    );
    return [...names, "example.env", "sample.env"]
      .map((name) => joinPath(folderOf(this.path), name))
      .find((path) => this.project.kindOf(path) === "file");
  }
}
