import { expect, test, vi } from "vitest";
import { pathsOf, repository } from "../support/project.js";
import { make, token } from "../support/secrets.js";

function withSetting(name, value) {
  const project = repository().commit({ a: "a" });
  project.git("config", name, value);
  return project;
}

test.each([
  ["a token as the user", "remote.origin.url", () => `https://${token()}@github.com/a/b.git`],
  [
    "a token of no known form as the user",
    "remote.origin.url",
    () => `https://${make("<hex:40>")}@git.acme.io/a/b.git`,
  ],
  ["a password", "remote.origin.url", () => `https://deploy:${make("<alnum:14>")}@git.acme.io/a/b.git`],
  ["a header", "http.extraHeader", () => `AUTHORIZATION: basic ${btoa(`deploy:${make("<alnum:20>")}`)}`],
  ["a mail password", "sendemail.smtpPass", () => make("<alnum:14>")],
])("%s in git's config is a finding", (_, name, value) => {
  expect(pathsOf(withSetting(name, value()).json("scan").findings)).toEqual([".git/config"]);
});

test.each(["git@github.com:a/b.git", "https://deploy@bitbucket.org/a/b.git", "ssh://git@host:22/a.git"])(
  "%s is none",
  (url) => {
    expect(withSetting("remote.origin.url", url).json("scan", "--min-severity", "low").findings).toEqual([]);
  },
);

test("so is one in a submodule's, or a nested repository's", () => {
  const project = repository().commit({ a: "a" });
  project.git("submodule", "add", "-q", repository().commit({ b: "b" }).root, "libs/sub");
  project.git("init", "-q", "inner");
  for (const path of ["libs/sub", "inner"])
    project.at(path).git("config", "remote.x.url", `https://${token()}@github.com/a`);
  expect(pathsOf(project.json("scan").findings)).toEqual([
    ".git/modules/libs/sub/config",
    "inner/.git/config",
  ]);
});

test("the advice is to take it out, and fix writes no rule for it", () => {
  const project = withSetting("remote.origin.url", `https://${token()}@github.com/a/b.git`);
  expect(project.run("scan").stdout.replace(/\s+/g, " ")).toContain("git remote set-url");
  expect(project.json("fix")).toMatchObject({ status: 1, edits: [], files: [{ path: ".git/config" }] });
  expect(pathsOf(project.json("files").files)).toEqual(["a"]);
});

test("the token with which a CI service cloned does not fail the job", () => {
  const project = withSetting(
    "remote.origin.url",
    `https://gitlab-ci-token:${make("<alnum:24>")}@gitlab.com/a/b.git`,
  );
  vi.stubEnv("GITLAB_CI", "true");
  expect(project.json("scan")).toMatchObject({ status: 0, summary: { belowSeverity: 1 } });
});
