import type { Rule, Severity } from "./rules.js";

// The shape of `--json`. Fields may be added, and none is ever removed or changed.

export interface Place {
  /** Relative to the audited folder, with forward slashes. */
  file: string;
  /** Counted from 1. */
  line: number;
}

export interface IconUse extends Place {
  /** What the place itself asks for, where the source spells it out. */
  variants: string[];
  weights: string[];
}

/** Gzipped bytes of drawings. Absent where a library is not installed. */
export interface Cost {
  bytes?: number;
  compiledBytes?: number;
}

export interface ReportedIcon extends Cost {
  /** The package's name. */
  library: string;
  /** The barrel that exports it, such as `react-icons/fa`. */
  from: string;
  /** The library's export name. */
  name: string;
  uses: IconUse[];
}

export interface Finding extends Place {
  rule: Rule;
  severity: Severity;
  /** What the finding is about, in words that survive edits elsewhere. Baselines go by it. */
  subject: string;
  /** The fault, then its fix. */
  message: string;
  /** The first release did not find it. It is at most a warning without `--strict`. */
  strict?: true;
}

export interface Summary extends Cost {
  files: number;
  errors: number;
  warnings: number;
  advice: number;
  /** Findings that the baseline holds back. */
  baselined: number;
  /** Findings in the baseline that no longer occur. */
  fixed: number;
  /** Barrels that are imported and not installed. */
  notInstalled: string[];
  /** Those of them that are there, in a version that cannot be read. Absent with none. */
  unreadable?: { from: string; reason: string }[];
  /** Icon packages that are imported, and that the audit does not know. Absent with none. */
  skippedPackages?: string[];
  /** The configuration files that stopped an import by not parsing. Absent with none. */
  unreadConfigs?: string[];
  budget?: number;
  /** What is held against the budget. */
  budgetedBytes?: number;
  /** Barrels that the budget counts only with `--strict`. Absent with none. */
  outsideBudget?: string[];
  overBudget?: boolean;
}

export interface Report {
  format: 1;
  icons: ReportedIcon[];
  findings: Finding[];
  summary: Summary;
}
