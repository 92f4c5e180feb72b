import { SvgError, type SvgErrorCode } from "../svg-error.js";
import { COPY_COST, MAX_COPY_DEPTH, MAX_EXPANSION } from "./limits.js";
import type { Values } from "./svg-node.js";

/** Something that `parseSvg` left out. */
export interface SvgDrop {
  /** An element with all it holds, one attribute, or a CSS rule or declaration. */
  kind: "element" | "attribute" | "css";
  /** The tag, the attribute's name, or the CSS. */
  name: string;
}

/** What the passes over one file share. */
export interface Job {
  /** The offset being worked on, for errors. */
  at: number;
  fail(message: string, code?: SvgErrorCode): never;
  /** Counts one copy against the cap on expansion. */
  spend(copy: string | Values, depth?: number): void;
  drop(kind: SvgDrop["kind"], name: string): void;
}

export function createJob(text: string, onDrop?: (drop: SvgDrop) => void): Job {
  let budget = MAX_EXPANSION;
  const job: Job = {
    at: 0,
    fail(message, code = "malformed") {
      const lines = text.slice(0, job.at).split("\n");
      throw new SvgError(code, message, lines.length, lines.pop()!.length + 1);
    },
    spend(copy, depth) {
      if ((budget -= JSON.stringify(copy).length + COPY_COST) < 0 || depth! > MAX_COPY_DEPTH) {
        job.fail("An entity, reference or style expands too far", "too-complex");
      }
    },
    drop: (kind, name) => onDrop?.({ kind, name }),
  };
  return job;
}
