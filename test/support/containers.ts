/** Archives, databases, keys and documents, each made by its real program. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scan } from "ctxguard";
import { folder, REPOSITORY } from "./project.js";

/** Runs a shell script among these files, and gives the file `out` that it makes. */
export function made(script, files = {}) {
  const { root } = folder(files);
  execFileSync("sh", ["-ec", script], { cwd: root, stdio: "pipe" });
  return readFileSync(
    join(
      root,
      readdirSync(root).find((name) => /^out(?:\.zip)?$/.test(name)),
    ),
  );
}

const among = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`in/${path}`, bytes]));

export const zip = (files, flags = "") => made(`cd in; zip -qr ${flags} ../out.zip .`, among(files));
export const tar = (files, flags = "") => made(`tar -c ${flags} -f out -C in .`, among(files));
export const gzip = (bytes) => made("gzip < in > out", { in: bytes });
export const sqlite = (sql) => made("sqlite3 out < in.sql", { "in.sql": sql });

/** LibreOffice 7.4 saved these. Each has FRONT and BACK as two runs of one word, NOTE aside, and CELL under "Password". */
export function office(ending, values = {}) {
  const unpacked = folder();
  unpacked.exec("unzip", ["-q", join(REPOSITORY, `test/data/office/runbook.${ending}`)]);
  for (const path of readdirSync(unpacked.root, { recursive: true }).filter((each) => each.endsWith(".xml")))
    writeFileSync(
      unpacked.path(path),
      unpacked.read(path).replace(/FRONT|BACK|NOTE|CELL/g, (mark) => values[mark] ?? mark),
    );
  return made(`out=$PWD/out.zip; cd "${unpacked.root}"; zip -qr "$out" .`);
}

export const scanOf = (files, options = {}) => scan({ cwd: folder(files).root, ...options });

export const placesIn = ({ findings }) =>
  findings.map(({ path, inside, line, rule }) => `${path}${inside ? `!/${inside}` : ""}:${line} ${rule}`);
