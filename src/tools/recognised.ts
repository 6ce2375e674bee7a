/** Tools whose signs ctxguard knows, and whose rules it does not. None is known to keep a file from its model for sure. */
import type { Tool } from "./tool.js";

export type KnownTool = Pick<Tool, "id" | "name" | "markers" | "signIn">;

export const RECOGNISED: readonly KnownTool[] = [
  { id: "amp", name: "Amp", markers: [".amp/"] },
  { id: "warp", name: "Warp", markers: [".warp/", ".warpindexingignore", "WARP.md"] },
  { id: "trae", name: "Trae", markers: [".trae/"] },
  { id: "coderabbit", name: "CodeRabbit", markers: [".coderabbit.yaml", ".coderabbit.yml"] },
  { id: "amazon-q", name: "Amazon Q", markers: [".amazonq/", "AmazonQ.md", ".qignore"] },
  { id: "goose", name: "Goose", markers: [".goose/", ".goosehints", ".gooseignore"] },
  {
    id: "crush",
    name: "Crush",
    markers: [".crush/", ".crushignore", "crush.json", ".crush.json", "CRUSH.md"],
  },
  { id: "gitingest", name: "gitingest", markers: [".gitingestignore", ".gitingest"] },
  { id: "factory", name: "Factory Droid", markers: [".factory/"] },
  { id: "tabnine", name: "Tabnine", markers: [".tabnine", ".tabnineignore", ".tabnine_root"] },
];
