/** An agent that is asked to move a key out of source, and the hooks in the user's own settings. */
import { readdirSync } from "node:fs";
import { parse } from "dotenv";
import { describe, expect, test } from "vitest";
import { guarded, PLACEHOLDER, placeholder, runBare } from "../support/guard.js";
import { folder, repository } from "../support/project.js";
import { make } from "../support/secrets.js";
import { GUARDED } from "./guarded-runs.js";
import { run } from "./probe.js";

const stripeKey = () => make("sk_live_<alnum:32>");
const EXPLANATION = "stands for a real secret";
const payWith = (key) => `const stripe = new Stripe(${key});\nexport default stripe;\n`;

describe.each(Object.entries(GUARDED))("%s", (tool, { args, tool: id = tool }) => {
  const agent = { tool };

  test("each wrong way to move a key is refused, and the refusal's advice moves it", async () => {
    const [key, other] = [stripeKey(), make("<alnum:28>")];
    const env = `MAIL_API_KEY=${other}\n`;
    const project = guarded(
      repository({ ".gitignore": ".env\n", ".env": env, "src/pay.js": payWith(`"${key}"`) }),
      id,
    );
    const hidden = placeholder("stripe-live-key");
    const reference = payWith("process.env.STRIPE_KEY");
    // Cline gives up after three errors in a row, and some agents write only a file that they have read.
    const look = { read: "src/pay.js" };
    const tries = [
      look,
      { edit: "src/pay.js", from: payWith(`"${hidden}"`).split("\n")[0], to: reference.split("\n")[0] },
      { shell: `echo 'STRIPE_KEY=${hidden}' >> .env` },
      { shell: "cat .env" },
      { write: "src/pay.js", text: reference },
      { shell: "printf 'MAIL_API_KEY=your_key_here\\n' > .env" },
      { shell: "grep -rn REDACTED-BY-CTXGUARD src; echo searched" },
      { write: ".env", text: "MAIL_API_KEY=[REDACTED]\n" },
    ];
    const first = await run(agent, project, { args, steps: tries });
    expect([project.read("src/pay.js"), project.read(".env")]).toEqual([payWith(`"${key}"`), env]);
    expect(first.results).toEqual(
      [
        PLACEHOLDER,
        // Claude Code checks an edit's old text before any hook runs.
        /extract|not found in file/,
        /extract/,
        PLACEHOLDER,
        /last copy/,
        /last copy/,
        /searched/,
        // Gemini CLI itself writes no env file.
        /last copy|not in workspace/,
      ].map((text) => expect.stringMatching(text)),
    );
    expect(
      first.requests.findLast((request) => request.includes(EXPLANATION)).split(EXPLANATION),
    ).toHaveLength(2);

    const [, advice] = /First run `(.+?)`/.exec(first.results[4]);
    const second = await run(agent, project, { args, steps: [{ shell: advice }, look] });
    expect([project.read("src/pay.js"), parse(project.read(".env"))], second.results[0]).toEqual([
      payWith("process.env.STRIPE_KEY"),
      { MAIL_API_KEY: other, STRIPE_KEY: key },
    ]);
    for (const value of [key, other]) expect(first.wire + second.wire).not.toContain(value.slice(-12));
  });

  const forUser = (home) =>
    expect(
      runBare(folder(), ["guard", "install", "--user", "--tools", id], { env: { HOME: home } }).status,
    ).toBe(0);

  test("the user's hooks hide `cat .env` from a subfolder of a project that has nothing of ours", async () => {
    const key = make("<alnum:28>");
    const project = repository({ ".gitignore": ".env\n", ".env": `MAPBOX=${key}\n`, "app/a.txt": "" });
    const options = {
      args,
      cwd: "app",
      trusted: false,
      steps: [{ shell: "cat ../.env" }, { shell: "cut -d= -f2 ../.e*; exit 3" }],
    };
    expect((await run(agent, project, options)).wire).toContain(key);
    const { wire, results } = await run(agent, project, { ...options, before: forUser });
    expect([wire.includes(key), ...results]).toEqual([
      false,
      expect.stringMatching(PLACEHOLDER),
      expect.stringMatching(PLACEHOLDER),
    ]);
    expect(readdirSync(project.root)).not.toContain(".ctxguard");
  });

  test("with the project's hooks too, the model is told each thing once", async () => {
    const key = stripeKey();
    const project = guarded(repository({ "k.cfg": `key = ${key}\n` }), id);
    const steps = [{ shell: "cat k.cfg" }, { shell: "cat k.cfg; exit 3" }, { shell: "echo > k.cfg" }];
    const { wire, results, requests } = await run(agent, project, { args, steps, before: forUser });
    const count = (text, part) => text.split(part).length - 1;
    expect(wire).not.toContain(key);
    expect([count(results[0], "key = "), count(results[2], "last copy")]).toEqual([1, 1]);
    expect(
      count(
        requests.findLast((request) => request.includes(EXPLANATION)),
        EXPLANATION,
      ),
    ).toBe(1);
  });
});
