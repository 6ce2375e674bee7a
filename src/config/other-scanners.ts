/** The files of other secret scanners that `import` reads. */
import type { Project } from "../project/project.js";
import type { Config } from "./config.js";

const USUAL_FILES = [
  ".gitleaks.toml",
  "gitleaks.toml",
  ".betterleaks.toml",
  ".gitleaksignore",
  ".betterleaksignore",
  ".secrets.baseline",
] as const;

export const otherScannersFiles = (project: Project): string[] =>
  USUAL_FILES.filter((file) => project.kindOf(file) !== undefined);

export const notImported = (project: Project, { imported }: Config): string[] =>
  otherScannersFiles(project).filter((file) => !imported.includes(file));
