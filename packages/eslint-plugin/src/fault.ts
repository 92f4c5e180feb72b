import type { Node, Place } from "@iconlayer/scan";

/** A range of a file's text, and what takes its place. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Remedy {
  /** What it does, as an editor's menu shows it. */
  title: string;
  edits: Edit[];
  /** Whether it may be applied unseen. Otherwise it is only suggested. */
  isSafe: boolean;
}

/** What a rule finds in a file. */
export interface Fault {
  node: Node;
  /** What it is about, in words that survive edits elsewhere. Baselines go by it. */
  subject: string;
  /** The fault, then its fix. */
  message: string;
  /** The first release did not find it, so the audit fails on it only with `--strict`. */
  isNew?: boolean;
  /** Worked out only for an editor, since proving it safe can take the whole project. */
  remedy?: () => Remedy | undefined;
}

export const textOf = ({ file, node }: Place): string => file.text.slice(node.start, node.end);

export const replace = ({ start, end }: Node, text: string): Edit => ({ start, end, text });

export const insertAt = (start: number, text: string): Edit => ({ start, end: start, text });
