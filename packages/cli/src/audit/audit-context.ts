import type { Place, SourceScan } from "@iconlayer/scan";
import type { Rule } from "./rules.js";

/** A place without its tree, so that it can outlive the file's visit. */
export interface Line {
  path: string;
  line: number;
}

export const lineOf = ({ file, node }: Place): Line => ({
  path: file.path,
  line: file.locate(node.start).line,
});

/** What every check works with. */
export interface AuditContext {
  scan: SourceScan;
  report(rule: Rule, at: Line, subject: string, message: string): void;
}
