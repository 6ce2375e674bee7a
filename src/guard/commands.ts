/** What can be told of a shell command without running it. It is for agents whose hooks never see the output. */

const PRINTERS =
  "cat bat tac nl head tail less more cut sort uniq paste diff [ef]?grep rg sed awk jq yq base64 xxd od hexdump strings show blame type findstr Get-Content gc Select-String sls";

const PRINTS_FILES = new RegExp(`(?:^|[\\s;&|(\`])(?:${PRINTERS.replaceAll(" ", "|")})\\s`, "i");
const PRINTS_VARIABLES =
  /(?:^|[;&|(`]\s*)(?:printenv|env|set|export(?: -p)?|(?:Get-ChildItem|gci|dir|ls) env:\\?)\s*(?:$|[|;&)])/i;

export const printsFiles = (command: string): boolean => PRINTS_FILES.test(command);
export const printsVariables = (command: string): boolean => PRINTS_VARIABLES.test(command);

export const usesNetwork = (command: string): boolean =>
  /(?:^|[\s;&|(`])(?:curl|wget|https?|xh|nc|gh|Invoke-(?:WebRequest|RestMethod))\s/i.test(command);

const WAITS =
  /(?:^|[\s;&|(])(?:sleep|watch|wait|tail(?: \S+)* -[fF]|serve|runserver|compose up|(?:npm|pnpm|yarn|bun) (?:run )?(?:dev|start))(?:[\s;]|$)/;

/** Whether it plainly goes on for a while. */
export const keepsRunning = (command: string): boolean => WAITS.test(command);

export const endsRedacted = (command: string): boolean =>
  /\|\s*(?:(?:npx (?:--no(?:-install)? )?|pnpm exec |yarn (?:run )?)?ctxguard|node [^|;&]*\/cli\.cjs'?) redact\s*$/.test(
    command,
  );

/** Whether something may run, and fail, after its first pipeline has printed. */
export const hasSeveralSteps = (command: string): boolean =>
  /[;\n]|&&|\|\|/.test(command.trim().replace(/;$/, ""));
