import { win32 } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeName, encodeName, relativeTo, withSlashes } from "../../src/project/paths.js";
import { Repository } from "../../src/project/repository.js";
import { Snapshot } from "../../src/project/snapshot.js";
import { walk } from "../../src/project/walk.js";
import { runs } from "../support/effort.js";
import { pathsOf, repository } from "../support/project.js";
import { filled, paths } from "../support/trees.js";

test.each([
  ["C:\\work\\shop\\src\\a.ts", "src/a.ts"],
  ["c:/work/shop/src/a.ts", "src/a.ts"],
  ["src\\..\\.env", ".env"],
  ["C:\\work\\shop", ""],
  ["C:\\work\\shop\\..data", "..data"],
  ["C:\\work\\shop-two\\a", undefined],
  ["D:\\work\\shop\\a", undefined],
  ["\\\\server\\share\\a", undefined],
])("on Windows, %s is the project path %j", (path, expected) =>
  expect(relativeTo("C:\\work\\shop", path, win32)).toBe(expected),
);

test("a backslash separates folders on Windows only", () => {
  expect([withSlashes("a\\b", win32), withSlashes("a\\b")]).toEqual(["a/b", "a\\b"]);
});

test("any name's bytes survive decoding", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      expect([...encodeName(decodeName(Buffer.from(bytes)))]).toEqual([...bytes]);
    }),
    { numRuns: 2000 },
  );
});

test("the index and a commit list the files that were committed", () => {
  fc.assert(
    fc.property(paths, (files) => {
      const all = [...files, "src.txt", "src-a/b", "src0"];
      const git = new Repository(repository().commit(filled(all)).root);
      for (const listing of [git.index, git.commitListing("HEAD")]) {
        const snapshot = new Snapshot(git, listing);
        expect(pathsOf(walk(snapshot, [], {}).files).sort()).toEqual(all.toSorted());
        expect([snapshot.kindOf("src.txt"), snapshot.kindOf("src-a"), snapshot.kindOf("src-")]).toEqual([
          "file",
          "folder",
          undefined,
        ]);
      }
    }),
    { numRuns: runs(4) },
  );
});
