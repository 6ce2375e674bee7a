/** What the guard makes of a prompt, a call and an output, for whichever agent. A reason is for the model or the user to read. */
import { readConfig } from "../config/config.js";
import type { Project } from "../project/project.js";
import { readName } from "../secrets/judge/name.js";
import { redactText } from "../secrets/redact/filter.js";
import { maskText } from "../secrets/redact/mask.js";
import { holdsPlaceholder } from "../secrets/redact/placeholder.js";
import type { Redactor } from "../secrets/redact/redactor.js";
import { withDeadline } from "../support/deadline.js";
import { CtxguardError, causeOf } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { stringsIn } from "../support/strings.js";
import { dig } from "../tools/kit/shapes.js";
import { endsRedacted, printsFiles, printsVariables, REDACT, usesNetwork } from "./commands.js";
import { foldersIn, namesIn } from "./named-files.js";
import { ProjectRedactor } from "./project-redactor.js";
import { mapTexts } from "./strings.js";

/** These change no file, so a placeholder in them loses nothing. */
const HARMLESS_TOOL =
  /^(?:read|view|read_(?:many_)?files?|grep|grep_search|search_codebase|glob|agent|task|todo_?write|write_todos|update_plan|ask_?user\w*|ask_question|exit_?plan_?mode|report_intent|task_complete|submit_and_exit)$/i;

/** An MCP server can call its tools anything, so any tool but these and the shells may send its input out. */
const LOCAL_TOOL =
  /^(?:(?:multi_?|notebook_?)?edit(?:or|_file)?|write(?:_file)?|pre_write_code|create(?:_file)?|replace(?:_string_in_file)?|str_replace\w*|(?:apply_)?patch|delete|ls|list(?:_dir(?:ectory)?)?|skill)$/i;

const SHELL_TOOL =
  /^(?:shell|bash|powershell|exec|exec_command|run_(?:shell_)?commands?|run_?in_?terminal|runTerminalCommand)$/i;
const READING_TOOL = /^(?:copilot_)?(?:read|read_?file|grep|grep_search|findTextInFiles)$/i;
const PATH_KEYS = ["file_path", "filePath", "path", "includePattern"];

const WRITES_PLACEHOLDER =
  "ctxguard refused this call: it holds a placeholder that stands for a secret, and writing that would destroy the real value. Edit round that line and leave it as it is, or refer to the secret by its variable's name.";

const SENDS_SECRET =
  "ctxguard refused this call: it would send a secret of this project or its user to another service. Leave the value out; a command can take it from its variable, and an MCP server from its own settings.";

/** Only our own errors are known to quote no text. */
export const faultText = (error: unknown): string =>
  error instanceof CtxguardError
    ? maskText(error.message)
    : `an internal fault (${error instanceof Error ? error.name : causeOf(error)})`;

export const withheld = (cause: string): string =>
  `ctxguard withheld this output, as it could not check it for secrets: ${cause}. The call itself did run, and may have failed. Tell the user.`;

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
  constructor(
    readonly project: Project,
    private readonly cwd: string,
  ) {}

  /** Why a prompt must not be sent. A new turn is also when a large project is searched for its env files again. */
  refusePrompt(prompt: string, attached: readonly string[] = []): string | undefined {
    return this.refuse("prompt", prompt, true, (known) => {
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
    if (HARMLESS_TOOL.test(tool)) return undefined;
    const texts = stringsIn(input);
    if (texts.some(holdsPlaceholder)) return WRITES_PLACEHOLDER;
    const goesOut = SHELL_TOOL.test(tool) ? texts.some(usesNetwork) : !LOCAL_TOOL.test(tool);
    if (!goesOut) return undefined;
    return this.refuse("call", input, false, ({ redactor }) =>
      redactor.holdsKnown(texts.join("\n")) ? SENDS_SECRET : undefined,
    );
  }

  /** For an agent whose hooks can only block: why it must not read these files, or this text of the first. */
  refuseRead(names: readonly string[], content = ""): string | undefined {
    return this.refuse("read", content, false, (known) => {
      const file =
        names.find((name) => known.secretsIn(name) > 0) ??
        (redactText(known.redactor, content) === content ? undefined : names[0]);
      return file === undefined
        ? undefined
        : `ctxguard blocked this: ${maskText(file)} holds a secret. To see the file with its secrets hidden, run: cat FILE | ${REDACT}`;
    });
  }

  /** The same for a command that would print a file with a secret, or the environment. */
  refuseCommand(command: string): string | undefined {
    const refusal = this.refuseCall("shell", command);
    if (refusal !== undefined || endsRedacted(command)) return refusal;
    if (printsFiles(command)) return this.refuseRead(namesIn(command));
    if (!printsVariables(command)) return undefined;
    const reason = `ctxguard blocked this: the environment holds a secret. Add | ${REDACT} to the command.`;
    return this.refuse("command", "", false, ({ redactor }) =>
      redactor.hasSecretVariable ? reason : undefined,
    );
  }

  /** Either of those, or `refuseCall`, as fits the tool. */
  refuseUnseen(tool: string, input: unknown): string | undefined {
    if (SHELL_TOOL.test(tool)) return this.refuseCommand(stringsIn(dig(input, "command")).join(" "));
    const paths = READING_TOOL.test(tool) ? PATH_KEYS.flatMap((key) => stringsIn(dig(input, key))) : [];
    return paths.length > 0 ? this.refuseRead(paths) : this.refuseCall(tool, input);
  }

  /** The output with its secrets replaced, in the same shape; nothing if it has none. After a fault, none of its text is left. */
  redact(input: unknown, output: unknown): unknown {
    let isChanged = false;
    try {
      const redacted = this.limited(output, false, (known) => {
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

  private refuse(
    what: string,
    subject: unknown,
    afresh: boolean,
    check: (known: ProjectRedactor) => string | undefined,
  ): string | undefined {
    try {
      return this.limited(subject, afresh, check);
    } catch (error) {
      return `ctxguard stopped this ${what}, as it could not check it for secrets: ${faultText(error)}.`;
    }
  }

  /** An agent lets all through when a hook runs out of time, so the guard must give up first. */
  private limited<T>(subject: unknown, afresh: boolean, work: (known: ProjectRedactor) => T): T {
    if (stringsIn(subject).reduce((sum, { length }) => sum + length, 0) > LIMITS.hookBytes)
      throw new CtxguardError(`it is larger than ${LIMITS.hookBytes / 1024 ** 2} MB`);
    const { project, cwd } = this;
    const done = withDeadline(LIMITS.hookSeconds * 1000, () => ({
      result: work(new ProjectRedactor(project, readConfig(project), cwd).learnProject(afresh)),
    }));
    if (done === undefined) throw new CtxguardError(`it took more than ${LIMITS.hookSeconds} seconds`);
    return done.result;
  }
}
