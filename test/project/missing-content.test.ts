import { expect, test } from "vitest";
import { folder, pathsOf, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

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
