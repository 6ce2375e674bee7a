import { expect, test } from "vitest";
import { FORMATS } from "../../src/report/index.js";
import { zip } from "../support/containers.js";
import { folder, pathsOf, repository } from "../support/project.js";
import { make, tokenLine } from "../support/secrets.js";

test("a partial clone that lacks the old rules gets the cause, and a remedy that works", () => {
  const origin = repository()
    .commit({ ".cursorignore": "a\n", a: tokenLine() })
    .commit({ ".cursorignore": "" });
  origin.git("config", "uploadpack.allowFilter", "true");
  const clone = folder();
  clone.git("clone", "--filter=blob:none", `file://${origin.root}`, ".");
  const { status, stderr } = clone.run("scan", "--since", "HEAD~1");
  expect([status, /partial clone/.test(stderr), /promisor/.test(stderr)]).toEqual([2, true, false]);
  clone.git(.../`git (.+?)`/.exec(stderr)[1].split(" "));
  expect(clone.run("scan", "--since", "HEAD~1").status).toBe(1);
});

const CACHES = ["target", "vendor", "Pods", ".gradle", ".dart_tool", "_build", "obj", ".terraform"];

test("git-ignored caches and vendored folders are left out, but for files that hold state", () => {
  const project = repository({
    ".gitignore": CACHES.join("\n"),
    ...Object.fromEntries(CACHES.map((name) => [`${name}/a.txt`, tokenLine()])),
    ".terraform/terraform.tfstate": tokenLine(),
  });
  expect(pathsOf(project.json("scan").findings)).toEqual([".terraform/terraform.tfstate"]);
  expect(project.json("scan", "--include-dependencies").findings).toHaveLength(CACHES.length + 1);
});

test("a folder of such a name that git does not ignore is the project's own", () => {
  expect(pathsOf(repository({ "vendor/a.txt": tokenLine() }).json("scan").findings)).toEqual([
    "vendor/a.txt",
  ]);
});

test.each(["--sparse-index", "--no-sparse-index"])(
  "--tracked is incomplete in a sparse checkout made with %s, unless what is missing was not asked for",
  (index) => {
    const project = repository().commit({ "app/a": "", "ops/deep/a": tokenLine(), "ops/b": "" });
    project.git("sparse-checkout", "set", index, "app");
    expect(project.json("scan", "--tracked")).toMatchObject({
      skipped: [{ path: "ops", reason: "not-checked-out" }],
      summary: { incomplete: true },
    });
    const status = (...args) => project.run("scan", "--fail-on-incomplete", ...args).status;
    expect([status("--tracked"), status("--tracked", "app"), status()]).toEqual([2, 0, 0]);
    project.write({ ".ctxguard.yml": "skip: [ops/]" });
    expect(status("--tracked")).toBe(0);
  },
);

test("a damaged archive makes a scan incomplete, and every format names it and what was not opened", () => {
  const whole = zip({ "a.txt": make("<alnum:4000>") });
  const project = folder({ "cut.zip": whole.subarray(0, whole.length / 2), "a.pdf": "%PDF-1.7\n" });
  for (const format of FORMATS) {
    const { status, stdout } = project.run("scan", "--fail-on-incomplete", "--format", format);
    expect([status, /cut\\?\.zip/.test(stdout), /a\\?\.pdf/.test(stdout)], format).toEqual([2, true, true]);
  }
});
