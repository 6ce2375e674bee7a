// There is no git.exe to be had for Wine, so Windows' Node is given Linux's git over loopback. This one file plays three
// parts: run by Linux's Node it starts node.exe and serves git; preloaded in node.exe it diverts each start of git; and
// run by node.exe it is that git.
const processes = require("node:child_process");
const net = require("node:net");

function serve([node, ...args]) {
  const toLinux = (path) => (/^Z:[\\/]/i.test(path) ? path.slice(2).replaceAll("\\", "/") : path);
  const server = net.createServer({ allowHalfOpen: true }, (socket) => {
    const send = (message) => socket.write(`${JSON.stringify(message)}\n`);
    socket.on("error", () => {});
    socket.once("data", (head) => {
      const end = head.indexOf("\n");
      const call = JSON.parse(head.subarray(0, end));
      const git = processes.spawn("git", call.args.map(toLinux), {
        cwd: toLinux(call.cwd),
        env: { ...process.env, ...call.env },
      });
      git.stdin.on("error", () => {}).write(head.subarray(end + 1));
      socket.pipe(git.stdin);
      const asWindows = (out) =>
        call.args.includes("rev-parse") ? Buffer.from(String(out).replace(/^\//gm, "Z:/")) : out;
      git.stdout.on("data", (out) => send({ out: asWindows(out).toString("base64") }));
      git.stderr.on("data", (err) => send({ err: String(err) }));
      git.on("close", (code) => socket.end(`${JSON.stringify({ code })}\n`));
    });
  });
  server.listen(0, "127.0.0.1", () => {
    const env = {
      ...process.env,
      RELAY_PORT: server.address().port,
      NODE_OPTIONS: `--require Z:${__filename}`,
    };
    processes
      .spawn("wine", [node, ...args], { stdio: "inherit", env })
      .on("exit", (code) => process.exit(code ?? 1));
  });
}

function divert() {
  for (const name of ["spawn", "spawnSync", "execFileSync"]) {
    const real = processes[name];
    processes[name] = (file, args, options = {}) => {
      if (file !== "git") return real(file, args, options);
      const env = { ...(options.env ?? process.env), NODE_OPTIONS: "" };
      return real(process.execPath, [__filename, process.env.RELAY_PORT, ...args], { ...options, env });
    };
  }
  require("node:module").syncBuiltinESMExports();
}

function beGit([port, ...args]) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^(?:GIT_|LC_ALL)/.test(name)),
  );
  const socket = net.connect({ port: Number(port), host: "127.0.0.1", allowHalfOpen: true });
  socket.write(`${JSON.stringify({ args, env, cwd: process.cwd() })}\n`);
  process.stdin.pipe(socket);
  require("node:readline")
    .createInterface({ input: socket })
    .on("line", (line) => {
      const { out, err, code } = JSON.parse(line);
      if (out) process.stdout.write(Buffer.from(out, "base64"));
      if (err) process.stderr.write(err);
      if (code !== undefined) process.stdout.write("", () => process.exit(code));
    });
}

if (require.main !== module) divert();
else if (process.platform === "win32") beGit(process.argv.slice(2));
else serve(process.argv.slice(2));
