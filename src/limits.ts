/** What ctxguard refuses or skips, so that no repository can exhaust time or memory. */
export const LIMITS = {
  fileBytes: 2 * 1024 ** 3,
  findingsPerFile: 50_000,
  folderDepth: 100,
  /** Folders, nearest the root, in which untracked markers are looked for. */
  markerFolders: 100,
  /** Files and folders reached through links to folders. */
  linkedEntries: 100_000,
  /** Any file that is parsed: ignore files, settings, the config, exclusion copies. */
  settingsBytes: 4 * 1024 ** 2,
  baselineBytes: 64 * 1024 ** 2,
  settingsDepth: 64,
  yamlAliases: 100,
  patternLength: 4096,
  braceExpansions: 256,
  /** `**` segments in one gitignore pattern, a final one aside. */
  globstars: 4,
  /** What the guard takes in one call, and how long it may work. Past either, it withholds the output. */
  hookBytes: 16 * 1024 ** 2,
  hookSeconds: 20,
  /** The files whose values the guard learns, and the size of one. */
  knownFiles: 200,
  knownFileBytes: 1024 ** 2,
  /** Encodings inside encodings. */
  decodingDepth: 3,
} as const;
