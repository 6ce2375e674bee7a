/** Runs inside the isolation: plays the model, starts the agent, and writes down all that it sent. */
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { execute } from "./execute.ts";
import { lastResult, offeredTools, protocolAt } from "./protocols.ts";

if (Object.keys(networkInterfaces()).join() !== "lo") throw new Error("the network has more than loopback");

const scratch = process.argv[2];
const { script, aside, commands, cwd, env, seconds, port } = JSON.parse(
  readFileSync(join(scratch, "job.json"), "utf8"),
);
const record = { requests: [], results: [], offered: [], log: "" };
let turn = 0;

/** Side requests, for a title or a summary, do not offer the read tool, and take no step. */
function nextCall(body) {
  const tools = offeredTools(body);
  if (!tools.includes(script.at(-1)[0])) return undefined;
  record.offered = [...new Set([...record.offered, ...tools])];
  if (aside && JSON.stringify(body.input).includes(`"text":"${aside.prompt}"`)) {
    const [name, args] = aside.script.shift() ?? [];
    return name && { id: `aside_${aside.script.length}`, name, args };
  }
  if (turn > 0 && turn < script.length) record.results.push(lastResult(body));
  const [name, args, namespace] = script[turn++] ?? [];
  if (name) return { id: `call_${turn}`, name, args, namespace };
  // Cline asks again and again until this is called.
  const ending = {
    id: `call_${turn}`,
    name: "submit_and_exit",
    args: { summary: "It is all done.", verified: true },
  };
  return tools.includes(ending.name) ? ending : undefined;
}

const asEvent = (event) =>
  `${event.type ? `event: ${event.type}\n` : ""}data: ${typeof event === "string" ? event : JSON.stringify(event)}\n\n`;

const server = createServer(async (request, response) => {
  const text = Buffer.concat(await request.toArray()).toString();
  if (text) record.requests.push(text);
  const protocol = protocolAt(request.url);
  if (!protocol || !text) return response.writeHead(404).end("{}");
  const body = JSON.parse(text);
  const { plain, events } = protocol(nextCall(body));
  if (body.stream || request.url.includes("stream"))
    return response.writeHead(200, { "content-type": "text/event-stream" }).end(events.map(asEvent).join(""));
  return response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(plain));
});

await new Promise((ready) => server.listen(port, "127.0.0.1", ready));
for (const command of commands)
  record.log += (await execute(command, { cwd, env, timeout: seconds * 1000 })).log;
writeFileSync(join(scratch, "record.json"), JSON.stringify(record));
process.exit(0);
