// It imports nothing, so that the command line can print its help without loading a parser.

export type Severity = "error" | "warning" | "advice";
export type Level = Severity | "off";

export interface RuleInfo {
  /** Its level in the audit, and what `configs.recommended` goes by. */
  level: Level;
  finds: string;
}

/** The rules that judge one file. Configs, reports and baselines hold these names, so they never change. */
export const FILE_RULES = {
  "unnamed-control": { level: "error", finds: "a control with only an unnamed icon" },
  "unknown-name": { level: "error", finds: "a name that the system does not have" },
  "unknown-token": { level: "warning", finds: "a size, colour or variant that is not declared" },
  "deprecated-name": { level: "warning", finds: "an alias that the system has replaced" },
  "missing-icon": { level: "error", finds: "an icon that the installed library lacks" },
  "deprecated-icon": { level: "warning", finds: "an icon that its library has deprecated" },
  "unused-import": { level: "warning", finds: "an icon imported and never used" },
  "namespace-access": { level: "error", finds: "a whole library used as an object" },
  "dynamic-root": { level: "error", finds: "require() or import() of a whole library" },
  "export-star": { level: "error", finds: "export * from a library" },
  "server-import": { level: "error", finds: "a library's client entry in a Server Component" },
  "server-prop": { level: "error", finds: "an icon component sent from server to client" },
  "server-render": {
    level: "warning",
    finds: "the client <Icon> rendered to a string on a server",
  },
  "outside-system": { level: "advice", finds: "a library's icon where the project has a system" },
  "direct-render": { level: "advice", finds: "a library icon rendered without <Icon>" },
  "raw-size": { level: "advice", finds: "a size in pixels where there is a scale of tokens" },
  "raw-weight": { level: "advice", finds: "a weight where a variant means the same" },
  "text-direction": { level: "off", finds: "an icon that flips wrongly in right-to-left text" },
} as const satisfies Record<string, RuleInfo>;

export type FileRule = keyof typeof FILE_RULES;
