/** The manual's workflow for a fleet, as it is written there. */
import { expect, test } from "vitest";
import { act } from "../support/act.js";
import { Folder, folder, REPOSITORY, repository } from "../support/project.js";
import { token, tokenLine } from "../support/secrets.js";

const [, WORKFLOW] = /```yaml\n(name: fleet\n.*?)```/s.exec(new Folder(REPOSITORY).read("docs/teams.md"));

test("each repository is scanned by one shard, and one that cannot be cloned is named", () => {
  const value = token();
  const urls = [
    repository()
      .commit({ a: tokenLine(value) })
      .commit({ a: "" }).root,
    ...Array.from({ length: 3 }, () => repository().commit({ a: "" }).root),
    repository().commit({ a: "" }).root,
    folder().path("gone"),
  ];
  const workspace = repository().commit({ "repositories.txt": `${urls.join("\r\n")}\n\n` });
  const { status, output } = act(workspace, "workflow_dispatch", WORKFLOW.replace("@main", "@v1"));
  // act calls a job failed once another of its matrix has, so this goes by the steps.
  const jobs = Array.from(
    output.matchAll(/scan-(\d)\] .*(Success|Failure) - Main OWNER/g),
    ([, shard, end]) => `${shard} ${end}`,
  );
  expect([status, jobs.sort(), output.includes(value)], output).toEqual([
    1,
    ["1 Failure", "2 Failure", "3 Success", "4 Success"],
    false,
  ]);
  expect(output).toMatch(/scan-1\].*✖ mirrors\/\S+ +1 secret exposed in 2 versions/);
  expect(output).toMatch(/scan-2\].*✖ mirrors\/\S+-gone +Not read/);
});
