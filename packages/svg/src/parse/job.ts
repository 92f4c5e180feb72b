import { SvgError, type SvgErrorCode } from "../svg-error.js";
import { COPY_COST, MAX_COPY_DEPTH, MAX_EXPANSION } from "./limits.js";
import type { SvgDrop } from "./report-drops.js";
import type { Values } from "./svg-node.js";

const FIXES: Record<SvgErrorCode, string> = {
  "not-svg": "Check that this is an SVG file's content, and that it is not compressed.",
  malformed: "SVG is XML: close each tag, quote each value, and write & as &amp; and < as &lt;.",
  encoding: "Save the file as UTF-8, or name its encoding in the XML declaration.",
  "too-large": "Remove embedded images, or show the file in <img>.",
  "too-deep": "Ungroup the artwork.",
  "too-complex": "Remove what refers to itself or repeats, or show the file in <img>.",
};

/** What the passes over one file share. */
export interface Job {
  /** The offset being worked on, for errors. */
  at: number;
  fail(message: string, code?: SvgErrorCode): never;
  /** Counts one copy against the cap on expansion. */
  spend(copy: string | Values, depth?: number): void;
  drop: ((kind: SvgDrop["kind"], name: string) => void) | undefined;
}

export function createJob(text: string, drop?: Job["drop"]): Job {
  let budget = MAX_EXPANSION;
  const job: Job = {
    at: 0,
    fail(message, code = "malformed") {
      const lines = text.slice(0, job.at).split("\n");
      const [line, column] = [lines.length, lines.pop()!.length + 1];
      message += ` (line ${line}, column ${column})`;
      if (process.env.NODE_ENV !== "production") message += `. ${FIXES[code]}`;
      throw Object.assign(new SvgError(message), { code, line, column });
    },
    spend(copy, depth) {
      if ((budget -= JSON.stringify(copy).length + COPY_COST) < 0 || depth! > MAX_COPY_DEPTH) {
        job.fail("An entity, reference or style expands too far", "too-complex");
      }
    },
    drop,
  };
  return job;
}
