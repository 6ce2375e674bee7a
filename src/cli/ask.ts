/** Questions for a person. They go to stderr, so that the report can still be redirected. */
import { Style } from "../report/style.js";
import { textOptions } from "./output.js";

export const canAsk = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY);

/** Anything but a yes is a no, as is the end of the input. Ctrl-C ends the command. */
export function confirm(question: (style: Style) => string): Promise<boolean> {
  const { clearLine, createInterface } = process.getBuiltinModule("node:readline");
  // The progress line may still stand.
  clearLine(process.stderr, 0);
  const lines = question(new Style(textOptions())).split("\n");
  process.stderr.write(`\r${lines.slice(0, -1).join("\n")}\n`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  return new Promise((resolve) => {
    terminal.once("close", () => resolve(false));
    terminal.question(`${lines.at(-1)} [y/N] `, (answer) => {
      resolve(/^y(?:es)?$/i.test(answer.trim()));
      process.stderr.write("\n");
      terminal.close();
    });
  });
}
