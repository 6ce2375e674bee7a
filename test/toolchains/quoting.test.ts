/** What `extract` says of an env file's readers is checked against the readers themselves. */
import { parse } from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quotingsOf } from "../../src/extract/env-file.js";
import { bareEnvironment } from "../support/guard.js";
import { condaPrograms } from "../support/programs.js";
import { folder } from "../support/project.js";

const MARKS = [..."abnr1 \t\n#$'\"`\\!&*(){}[]<>|;:=~%,.@/-+?^é€"];
const values = fc.sample(fc.string({ unit: fc.constantFrom(...MARKS), minLength: 1, maxLength: 8 }), 1500);
const PRINT = `${process.execPath} -p "JSON.stringify(process.env)"`;

const READERS = {
  dotenv: (project) => parse(project.read(".env")),
  Node: (_, run) => run(PRINT.replace(" -p", " --env-file=.env -p")),
  "a shell": (_, run) => run(`set -a; . ./.env; ${PRINT}`),
  Compose(project, run, names) {
    const environment = Object.fromEntries(names.map((name) => [name, `\${${name}}`]));
    project.write({ "compose.yml": JSON.stringify({ services: { a: { image: "a", environment } } }) });
    const { services } = run(`${condaPrograms("docker-compose")}/docker-compose -p a config --format json`);
    // It prints a file that it could read again.
    return Object.fromEntries(
      names.map((name) => [name, services.a.environment[name].replaceAll("$$", "$")]),
    );
  },
};

test.each(Object.keys(READERS))("%s gets back every value that it is not said to misread", (reader) => {
  const claimed = values.flatMap((value, index) => {
    const [best] = quotingsOf(value);
    return best && !best.misreadBy.includes(reader) ? { name: `V${index}`, value, ...best } : [];
  });
  const project = folder({ ".env": claimed.map(({ name, text }) => `${name}=${text}\n`).join("") });
  const run = (command) => JSON.parse(project.exec("sh", ["-c", command], { env: bareEnvironment() }).stdout);
  const read = READERS[reader](
    project,
    run,
    claimed.map(({ name }) => name),
  );
  expect(claimed.length).toBeGreaterThan(values.length * 0.85);
  expect(
    claimed.filter(({ name, value }) => read[name] !== value).map(({ text, name }) => [text, read[name]]),
  ).toEqual([]);
});
