import { extract } from "ctxguard";
import { parse } from "dotenv";
import { emptyEnvironment } from "./guard.js";
import { repository } from "./project.js";

/** Extracts from every file but those whose names start with `.env`. */
export async function extracted(files, options = {}, project = repository(files)) {
  emptyEnvironment();
  const paths = Object.keys(files).filter((path) => !/^\.(?:env|gitignore)/.test(path));
  const result = await extract({ cwd: project.root, paths, ...options });
  const variables = project.has(result.to) ? parse(project.read(result.to)) : {};
  return Object.assign(project, { result, variables });
}
