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

export const textOf = ({ file, node }: Place): string => file.text.slice(node.start, node.end);

/** A finding as a check makes it. */
export interface Fault {
  rule: Rule;
  at: Line;
  subject: string;
  message: string;
  /** The first release did not find it, so it is an error only with `--strict`. */
  isNew?: boolean;
}

/** What every check works with. */
export interface AuditContext {
  scan: SourceScan;
  report(fault: Fault): void;
}
