export type Severity = "error" | "warning" | "advice";
export type Level = Severity | "off";

export const LEVELS: readonly Level[] = ["error", "warning", "advice", "off"];

/** Reports, baselines and users' scripts hold these names, so they never change. */
export const RULES = {
  "parse-error": { severity: "error", finds: "a file that cannot be read or parsed" },
  "namespace-access": { severity: "error", finds: "a whole library used as an object" },
  "dynamic-root": { severity: "error", finds: "require() or import() of a whole library" },
  "export-star": { severity: "error", finds: "export * from a library" },
  "unused-import": { severity: "warning", finds: "an icon imported and never used" },
  "unused-name": { severity: "warning", finds: "a system's name that nothing uses" },
  "unknown-name": { severity: "error", finds: "a name that the system does not have" },
  "missing-icon": { severity: "error", finds: "an icon that the installed library lacks" },
  "deprecated-icon": { severity: "warning", finds: "an icon that its library has deprecated" },
  "server-import": { severity: "error", finds: "Phosphor's client entry in a Server Component" },
  "server-prop": { severity: "error", finds: "an icon component sent from server to client" },
  "unnamed-control": { severity: "error", finds: "a control with only an unnamed icon" },
  "direct-render": { severity: "advice", finds: "a library icon rendered without <Icon>" },
  "raw-weight": { severity: "advice", finds: "a weight where a variant means the same" },
} as const satisfies Record<string, { severity: Severity; finds: string }>;

export type Rule = keyof typeof RULES;
export type RuleLevels = Partial<Record<Rule, Level>>;
