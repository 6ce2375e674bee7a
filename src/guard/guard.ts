/** What the guard makes of a prompt, a call and an output, for whichever agent. A reason is for the model or the user to read. */
import { NO_CONFIG } from "../config/config.js";
import { readConfig } from "../config/read.js";
import type { Project } from "../project/project.js";
import { Repository } from "../project/repository.js";
import { hasGitEntry, WorkingTree } from "../project/working-tree.js";
import { policyOf } from "../reading/source-files.js";
import { readName } from "../secrets/judge/name.js";
import { redactText } from "../secrets/redact/filter.js";
import { maskText } from "../secrets/redact/mask.js";
import { holdsPlaceholder } from "../secrets/redact/placeholder.js";
import type { Redactor } from "../secrets/redact/redactor.js";
import { stringsIn } from "../support/data.js";
import { withDeadline } from "../support/deadline.js";
import { CtxguardError, causeOf, unlessBroken } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { changesOf, commandsOf, filesReadBy, goesOut, isHarmless, writesPlaceholder } from "./calls.js";
import { endsRedacted, printsFiles, printsVariables } from "./commands.js";
import type { Change } from "./losses/change.js";
import { lastCopies } from "./losses/last-copies.js";
import { Mark } from "./marks.js";
import { foldersIn, namesIn } from "./named-files.js";
import { ProjectRedactor } from "./project-redactor.js";
import { Refusals, SENDS_SECRET } from "./refusals.js";
import type { Scope } from "./scope.js";
import { placesForCopies } from "./secret-files.js";
import { mapTexts, textsIn } from "./strings.js";

const LONGEST_CONVERSATION_SECONDS = 7 * 24 * 3600;

/** Only our own errors are known to quote no text. */
const faultText = (error: unknown): string =>
  error instanceof CtxguardError
    ? maskText(error.message)
    : `an internal fault (${error instanceof Error ? error.name : causeOf(error)})`;

export const withheld = (cause: string): string =>
  `ctxguard withheld this output, as it could not check it for secrets: ${cause}. The call itself did run, and may have failed. Tell the user.`;

export const stopped = (what: string, error: unknown): string =>
  `ctxguard stopped this ${what}, as it could not check it for secrets: ${faultText(error)}.${what === "prompt" ? "" : " Tell the user."}`;

/** An agent lets all through when a hook runs out of time, so the guard must give up first. */
function limited<T>(subject: unknown, work: () => T): T {
  if (stringsIn(subject).reduce((sum, { length }) => sum + length, 0) > LIMITS.hookBytes)
    throw new CtxguardError(`it is larger than ${LIMITS.hookBytes / 1024 ** 2} MB`);
  const done = withDeadline(LIMITS.hookSeconds * 1000, () => ({ result: work() }));
  if (done === undefined) throw new CtxguardError(`it took more than ${LIMITS.hookSeconds} seconds`);
  return done.result;
}

/** In structured output, a value's key is what shows it to be a secret. */
function redactField(redactor: Redactor, text: string, key: string): string {
  const redacted = redactText(redactor, text);
  if (redacted !== text || key === "" || /["\n\\]/.test(text) || text.length > 1000 || readName(key) === "no")
    return redacted;
  const lead = `${JSON.stringify(key)}: "`;
  const field = redactText(redactor, `${lead}${text}"`);
  return field.startsWith(lead) && field.endsWith('"') ? field.slice(lead.length, -1) : field;
}

export class Guard {
  private readonly project: Project;
  private readonly refusals: Refusals;

  constructor(
    readonly scope: Scope,
    private readonly cwd: string,
    private readonly conversation?: string,
  ) {
    const { root } = scope;
    this.project = new WorkingTree(root, hasGitEntry(root) ? new Repository(root) : undefined);
    this.refusals = new Refusals(root, cwd);
  }

  /** Why a prompt must not be sent. A new turn is also when a large project is searched for its env files again. */
  refusePrompt(prompt: string, attached: readonly string[] = []): string | undefined {
    return this.refuse("prompt", prompt, () => {
      const known = this.learnt(true);
      const file = attached.find((name) => known.secretsIn(name) > 0);
      if (file !== undefined)
        return `ctxguard stopped this prompt: it attaches ${maskText(file)}, which holds a secret. Name the file without attaching it, and the agent can read it with the secrets hidden.`;
      return redactText(known.redactor, prompt) === prompt
        ? undefined
        : "ctxguard stopped this prompt: it holds a secret. Refer to it by its variable's name; if it is no secret, put ctxguard:allow on its line.";
    });
  }

  /** Why a call must not run. */
  refuseCall(tool: string, input: unknown): string | undefined {
    if (isHarmless(tool)) return undefined;
    return this.refuse("call", input, () => {
      const changes = changesOf(tool, input, this.cwd);
      if (writesPlaceholder(tool, input))
        return this.refusals.writesPlaceholder(changes.map(({ file }) => file));
      if (goesOut(tool, input) && this.learnt().redactor.holdsKnown(stringsIn(input).join("\n")))
        return SENDS_SECRET;
      return this.refuseLosses(changes);
    });
  }

  /** For an agent whose hooks can only block: why it must not read these files, or this text of the first. */
  refuseRead(names: readonly string[], content = ""): string | undefined {
    return this.refuse("read", content, () => {
      const known = this.learnt();
      const file =
        names.find((name) => known.secretsIn(name) > 0) ??
        (redactText(known.redactor, content) === content ? undefined : names[0]);
      return file === undefined
        ? undefined
        : `ctxguard blocked this: ${maskText(file)} holds a secret. To see the file with its secrets hidden, run: cat FILE | ${this.refusals.command} redact`;
    });
  }

  /** The same for a command that would print a file with a secret, or the environment. */
  refuseCommand(command: string): string | undefined {
    const refusal = this.refuseCall("shell", command);
    if (refusal !== undefined || endsRedacted(command)) return refusal;
    if (printsFiles(command)) return this.refuseRead(namesIn(command));
    if (!printsVariables(command)) return undefined;
    return this.refuse("command", "", () =>
      this.learnt().redactor.hasSecretVariable
        ? `ctxguard blocked this: the environment holds a secret. Add | ${this.refusals.command} redact to the command.`
        : undefined,
    );
  }

  /** Either of those, or `refuseCall`, as fits the tool. */
  refuseUnseen(tool: string, input: unknown): string | undefined {
    const commands = commandsOf(tool, input);
    if (commands.length > 0) return this.refuseCommand(commands.join(" "));
    const paths = filesReadBy(tool, input);
    return paths.length > 0 ? this.refuseRead(paths) : this.refuseCall(tool, input);
  }

  /** The output with its secrets replaced, in the same shape; nothing if it has none. After a fault, none of its text is left. */
  redact(input: unknown, output: unknown): unknown {
    let isChanged = false;
    try {
      const redacted = limited(output, () => {
        const known = this.learnt();
        const names = namesIn(input);
        for (const folder of [".", ...foldersIn(input)])
          for (const name of names) known.secretsIn(name, folder);
        return mapTexts(output, (text, key) => {
          const result = text === "" ? text : redactField(known.redactor, text, key);
          isChanged ||= result !== text;
          return result;
        });
      });
      return isChanged ? redacted : undefined;
    } catch (error) {
      const notice = withheld(faultText(error));
      return mapTexts(output, (text) => text && notice);
    }
  }

  /** What a placeholder is, if this output is the first of its conversation to hold one. */
  noteOn(output: unknown): string | undefined {
    const { conversation, scope } = this;
    if (conversation === undefined || !textsIn(output).some(holdsPlaceholder)) return undefined;
    const mark = new Mark("conversations", LONGEST_CONVERSATION_SECONDS, scope.root + conversation);
    return mark.put() === undefined ? this.refusals.aboutPlaceholders : undefined;
  }

  /** The output with that note after its last placeholder's text, for an agent that has no other place for one. */
  explained<T>(output: T): T {
    const note = this.noteOn(output);
    if (note === undefined) return output;
    let left = stringsIn(output).filter(holdsPlaceholder).length;
    return mapTexts(output, (text) =>
      holdsPlaceholder(text) && --left === 0 ? `${text}\n\n${note}` : text,
    ) as T;
  }

  private learnt(afresh = false): ProjectRedactor {
    const known = new ProjectRedactor(this.project, readConfig(this.project), this.cwd);
    return known.learnProject(this.scope.isLoose ? "near" : afresh ? "afresh" : "listed");
  }

  /** A broken config must not stop the edit that mends it. */
  private refuseLosses(changes: readonly Change[]): string | undefined {
    if (changes.length === 0) return undefined;
    const { project, scope } = this;
    const config = unlessBroken(() => readConfig(project), NO_CONFIG);
    const losses = lastCopies(project, policyOf(project, config), changes, () =>
      placesForCopies(project, scope.isLoose),
    );
    return losses.length === 0 ? undefined : this.refusals.losesSecrets(losses);
  }

  private refuse(what: string, subject: unknown, check: () => string | undefined): string | undefined {
    try {
      return limited(subject, check);
    } catch (error) {
      return stopped(what, error);
    }
  }
}
