import { SvgError, type SvgErrorCode } from "../svg-error.js";
import { COPY_COST, MAX_EXPANSION } from "./limits.js";

/** Something that `parseSvg` left out. */
export interface SvgDrop {
  /** An element with all it holds, one attribute, or a CSS rule or declaration. */
  kind: "element" | "attribute" | "css";
  /** The tag, the attribute's name, or the start of the CSS. */
  name: string;
}

/** What the passes over one file share. */
export interface Job {
  /** The offset being worked on, for errors. */
  at: number;
  /** The scoped ids that something refers to. */
  used: Set<string>;
  fail(code: SvgErrorCode, message: string): never;
  /** Counts one copy against the cap on expansion. */
  spend(characters: number, tooDeep?: boolean): void;
  drop(kind: SvgDrop["kind"], name: string): void;
}

export function createJob(text: string, onDrop?: (drop: SvgDrop) => void): Job {
  let budget = MAX_EXPANSION;
  const job: Job = {
    at: 0,
    used: new Set(),
    fail(code, message) {
      const lines = text.slice(0, job.at).split(/\r\n?|\n/);
      throw new SvgError(code, message, lines.length, lines.pop()!.length + 1);
    },
    spend(characters, tooDeep) {
      budget -= characters + COPY_COST;
      if (budget < 0 || tooDeep) {
        job.fail("too-complex", "Entities, references or styles expand too far. Simplify the file");
      }
    },
    drop: (kind, name) => onDrop?.({ kind, name: name.slice(0, 80) }),
  };
  return job;
}
