/** What ctxguard refuses or skips, so that no repository can exhaust time or memory. */
export const LIMITS = {
  fileBytes: 2 * 1024 ** 3,
  findingsPerFile: 50_000,
  /** Archives in archives, and the members of them all, in one file. A gzipped tar is two levels. */
  nestingDepth: 10,
  members: 100_000,
  /** A file may unpack to so many times its size: to no more than `fileBytes`, and any file to the least. */
  unpackedRatio: 100,
  leastUnpackedBytes: 256 * 1024 ** 2,
  /** The time for that, and a second more for each megabyte of the file. */
  openingSeconds: 15,
  /** Zips and databases that are not on disk, and so must be held in memory. */
  heldBytes: 100 * 1024 ** 2,
  /** The text of one part of an Office file, and one row of a database. */
  partTextBytes: 32 * 1024 ** 2,
  /** How much of a binary file of no known format is searched for text. */
  binaryBytes: 64 * 1024 ** 2,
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
  /** Configs that extend each other. */
  extendedDepth: 20,
  patternLength: 4096,
  braceExpansions: 256,
  /** `**` segments in one gitignore pattern, a final one aside. */
  globstars: 4,
  /** What the guard takes in one call, and how long it may work. Past either, it withholds the output. */
  hookBytes: 16 * 1024 ** 2,
  hookSeconds: 20,
  /** Among so many entries nearest the root, a scan of a part of the project looks for env, key and settings files. */
  sourceEntries: 2000,
  /** The files whose values are followed, and the size of one. */
  knownFiles: 200,
  knownFileBytes: 1024 ** 2,
  /** One line or one JSON file of an agent's store, and the values that an audit follows. */
  recordBytes: 24 * 1024 ** 2,
  auditedValues: 20_000,
  /** What gzip in base64 may unpack to, in one block of a file. */
  gzipInTextBytes: 4 * 1024 ** 2,
  /** Encodings inside encodings. */
  decodingDepth: 3,
} as const;
