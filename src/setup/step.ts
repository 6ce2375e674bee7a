/** What one part of `init` did. */
export interface SetupFile {
  readonly path: string;
  readonly action: "created" | "updated" | "wrapped" | "kept" | "removed";
}

export interface Step {
  readonly files: readonly SetupFile[];
  /** What is left for the user to do. */
  readonly notes: readonly string[];
  /** The command without which git runs no hook, where a hook manager is not active yet. */
  readonly activation?: string;
}
