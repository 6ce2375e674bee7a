import { explain } from "ctxguard";

export async function judge(project, tool, path) {
  const result = await explain({ cwd: project.root, paths: [path], tools: [tool] });
  return { ...result.files[0].tools[tool], warnings: result.warnings };
}

export const deny = (...rules) => JSON.stringify({ permissions: { deny: rules } });
export const ORG = ".github/copilot-content-exclusions.yml";
