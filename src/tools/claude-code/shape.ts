/**
 * The values for which Claude Code drops a whole settings file. It forgives a bad value of any key that is not named
 * here, a single bad rule, and a bad hook of an event that guards nothing.
 */

import {
  ANY_TABLE,
  ANYTHING,
  byValue,
  COUNT,
  each,
  listOf,
  mapOf,
  NUMBER,
  oneOf,
  type Shape,
  type Shapes,
  SWITCH,
  satisfying,
  TEXT,
  TEXTS,
  table,
  WHOLE,
} from "../kit/shapes.js";
import { hookShapes } from "./hook-shape.js";

const TEXT_KEYS = `$schema advisorModel agent apiKeyHelper attributionProject autoMemoryDirectory awsAuthRefresh
  awsCredentialExport claudeMd gcpAuthRefresh language minimumVersion model otelHeadersHelper outputStyle plansDirectory
  pluginTrustMessage prUrlTemplate processWrapper proxyAuthHelper requiredMaximumVersion requiredMinimumVersion
  timeFormat timeZone`;

const LIST_KEYS = `allowedHttpHookUrls availableModels claudeMdExcludes companyAnnouncements
  fallbackModel httpHookAllowedEnvVars pluginSuggestionMarketplaces`;

const SWITCH_KEYS = `agentPushNotifEnabled allowAllClaudeAiMcps allowClaudeInChromeWithManagedMcp allowManagedHooksOnly
  allowManagedMcpServersOnly allowManagedPermissionRulesOnly allowNestedModelAccessUnderForceLogin alwaysThinkingEnabled
  autoCompactEnabled autoContinueAtUsageLimit autoDreamEnabled autoMemoryEnabled autoScrollEnabled autoUploadSessions
  awaySummaryEnabled axScreenReader bashEditDiffEnabled channelsEnabled clawdFileProgressEnabled disableAgentView
  disableAllHooks disableArtifact disableBundledSkills disableClaudeAiConnectors disableCommandPluginSources
  disableRemoteControl disableReplyCheck disableSideloadFlags disableSkillShellExecution disableWindowsBashCommandSplit
  disableWorkflows doneMeansMerged emojiCompletionEnabled enableAllProjectMcpServers enableArtifact enableWorkflows
  enforceAvailableModels fastMode fastModePerSessionOptIn fileCheckpointingEnabled forceRemoteSettingsRefresh
  idleCompaction includeCoAuthoredBy includeGitInstructions inputNeededNotifEnabled isolatePeerMachines
  precomputeCompactionEnabled prefersReducedMotion promptSuggestionEnabled remoteControlAtStartup respectGitignore
  respondToBashCommands responseComparisonEnabled showClearContextOnPlanAccept showMessageTimestamps
  showThinkingSummaries showTurnDuration skipDangerousModePermissionPrompt skipWebFetchPreflight
  skipWorkflowUsageWarning spinnerTipsEnabled switchModelsOnFlag syncClaudeAiPlugins syncClaudeAiSkills
  syntaxHighlightingDisabled terminalProgressBarEnabled terminalTitleFromRename todoFeatureEnabled
  totalTokensReminderAfterUserTurn useAutoModeDuringPlan verbose voiceEnabled wheelScrollAccelerationEnabled
  workflowKeywordTriggerEnabled wslInheritsWindowsSettings`;

const CHOICES: Readonly<Record<string, string>> = {
  autoUpdatesChannel: "latest stable rc",
  availableModelsMatch: "prefix exact",
  daemonColdStart: "transient ask",
  defaultShell: "bash powershell",
  disableAutoMode: "disable",
  disableDeepLinkRegistration: "disable",
  feedbackDrafts: "notify quiet off",
  managedSourcesBehavior: "first-wins merge",
  parentSettingsBehavior: "first-wins merge",
  totalTokensReminder: "off infinite fixed countdown padded-countdown",
  tui: "default fullscreen",
  workflowSizeGuideline: "unrestricted small medium large",
};

const fraction = (least: number): Shape =>
  satisfying("a fraction of 1", (value) => typeof value === "number" && value >= least && value <= 1);

const permissions = (): Shape =>
  table({
    ...each(listOf(ANYTHING), "allow deny ask"),
    ...each(oneOf("disable"), "disableBypassPermissionsMode disableAutoMode"),
    defaultMode: oneOf("acceptEdits auto bypassPermissions default dontAsk manual plan"),
    blockReadsOutsideWorkingDirectories: SWITCH,
    additionalDirectories: TEXTS,
  });

const sandbox = (): Shape =>
  table({
    ...each(
      SWITCH,
      `enabled failIfUnavailable autoAllowBashIfSandboxed allowUnsandboxedCommands allowNestedUserNamespaces
      enableWeakerNestedSandbox enableWeakerNetworkIsolation allowAppleEvents`,
    ),
    excludedCommands: TEXTS,
    ignoreViolations: mapOf(TEXTS),
    ripgrep: table({ args: TEXTS }, { command: TEXT }),
    credentials: table({
      ...each(listOf(table({}, { mode: TEXT })), "files envVars"),
      allowPlaintextInject: SWITCH,
    }),
    filesystem: table({
      ...each(TEXTS, "allowWrite denyWrite allowRead denyRead"),
      ...each(SWITCH, "allowManagedReadPathsOnly disabled"),
    }),
    network: table({
      ...each(TEXTS, "allowedDomains deniedDomains allowUnixSockets allowMachLookup"),
      ...each(SWITCH, "strictAllowlist allowManagedDomainsOnly allowAllUnixSockets allowLocalBinding"),
      ...each(NUMBER, "httpProxyPort socksProxyPort"),
      tlsTerminate: table(each(TEXT, "caCertPath caKeyPath")),
    }),
  });

const known = (): Shapes => ({
  ...each(
    byValue((value) => (typeof value === "string" ? TEXT : TEXTS)),
    "enabledMcpjsonServers disabledMcpjsonServers",
  ),
  ...each(TEXT, TEXT_KEYS),
  ...each(TEXTS, LIST_KEYS),
  ...each(SWITCH, SWITCH_KEYS),
  ...Object.fromEntries(Object.entries(CHOICES).map(([key, names]) => [key, oneOf(names)])),
  ...each(COUNT, "cleanupPeriodDays skillListingMaxDescChars totalTokensReminderBudget"),
  ...each(
    ANY_TABLE,
    "attributionProjectPolicy breakReminder env modelPricing quietHours remote remoteControl remoteTools",
  ),
  ...each(listOf(ANY_TABLE), "allowedChannelPlugins"),
  ...each(listOf(table({}, { source: TEXT })), "strictKnownMarketplaces blockedMarketplaces"),
  attribution: byValue((value) =>
    typeof value === "boolean" ? SWITCH : table({ commit: TEXT, pr: TEXT, sessionUrl: SWITCH }),
  ),
  autoMode: table({ ...each(TEXTS, "allow soft_deny hard_deny environment"), classifyAllShell: SWITCH }),
  desktopSessionCleanupPeriodDays: WHOLE,
  enabledPlugins: mapOf(byValue((value) => (Array.isArray(value) ? TEXTS : SWITCH))),
  feedbackSurveyRate: fraction(0),
  fileSuggestion: table({}, { type: oneOf("command"), command: TEXT }),
  forceLoginOrgUUID: byValue((value) => (Array.isArray(value) ? TEXTS : TEXT)),
  modelOverrides: mapOf(TEXT),
  permissions: permissions(),
  pluginConfigs: mapOf(ANY_TABLE),
  sandbox: sandbox(),
  skillListingBudgetFraction: fraction(Number.MIN_VALUE),
  skillOverrides: mapOf(oneOf("on name-only user-invocable-only off")),
  spinnerVerbs: table({}, { mode: oneOf("append replace"), verbs: TEXTS }),
  sshConfigs: listOf(
    table({ sshPort: WHOLE, ...each(TEXT, "sshIdentityFile startDirectory") }, each(TEXT, "id name sshHost")),
  ),
  statusLine: table(
    { padding: NUMBER, hideVimModeIndicator: SWITCH },
    { type: oneOf("command"), command: TEXT },
  ),
  voice: table({ ...each(SWITCH, "enabled autoSubmit"), mode: oneOf("hold tap") }),
  worktree: table({ ...each(TEXTS, "symlinkDirectories sparsePaths"), baseRef: oneOf("fresh head") }),
});

export const settingsShape = (): Shape =>
  byValue((settings) => table({ ...known(), ...hookShapes(settings) }));
