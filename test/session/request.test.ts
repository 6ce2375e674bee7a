import { describe, expect, test } from "vitest";
import { folder, pathsOf, repository } from "../support/project.js";
import { tokenLine } from "../support/secrets.js";

describe("the root", () => {
  const files = () => ({
    ".cursorignore": "/a/k\n",
    "a/k": tokenLine(),
    "a/[x]*": tokenLine(),
    "a/x": tokenLine(),
    "b/k": tokenLine(),
  });
  const verdicts = ({ findings }) => findings.map(({ path, verdict }) => `${path} ${verdict}`);

  test("is the git top level, wherever the command starts, and paths are literal", () => {
    const project = repository(files());
    expect(project.at("b").json("scan").findings).toHaveLength(4);
    expect(verdicts(project.at("a").json("scan", "k", "[x]*", "k"))).toEqual([
      "a/[x]* exposed",
      "a/k excluded",
    ]);
    expect(verdicts(folder().json("scan", project.path("a/k")))).toEqual(["a/k excluded"]);
  });

  test("outside git is the folder named, unless that is a part of the project one is in", () => {
    const project = folder(files());
    expect(verdicts(folder().json("scan", project.root))).toContain("a/k excluded");
    expect(verdicts(project.json("scan", "a"))).toContain("a/k excluded");
    expect(pathsOf(folder().json("scan", project.path("b")).findings)).toEqual(["k"]);
  });
});
