import { SvgError, type SvgErrorCode } from "../svg-error.js";
import { COPY_COST, MAX_COPY_DEPTH, MAX_EXPANSION } from "./limits.js";
import type { ReportDrop } from "./report-drops.js";
import type { Values } from "./svg-element.js";

const FIXES: Record<SvgErrorCode, string> = {
  "not-svg": "Check that this is an SVG file's content, and that it is not compressed.",
  malformed: "SVG is XML: close each tag, quote each value, and write & as &amp; and < as &lt;.",
  encoding: "Save the file as UTF-8, or name its encoding in the XML declaration.",
  "too-large": "Remove embedded images, or show the file in <img>.",
  "too-deep": "Ungroup the artwork.",
  "too-complex": "Remove what refers to itself or repeats, or show the file in <img>.",
};

/** The error for a fault that comes right after `textBefore`. */
export function createSvgError(code: SvgErrorCode, problem: string, textBefore = ""): SvgError {
  const line = textBefore.split("\n").length;
  const column = textBefore.length - textBefore.lastIndexOf("\n");
  let message = `${problem} (line ${line}, column ${column})`;
  if (process.env.NODE_ENV !== "production") message += `. ${FIXES[code]}`;
  return Object.assign(new SvgError(message), { code, line, column });
}

/** What the passes over one file share. */
export interface Context {
  readonly text: string;
  /** The place in the text that is being worked on, for errors. */
  offset: number;
  error(code: SvgErrorCode, problem: string): SvgError;
  /** Counts one copy against the cap on expansion, and throws past it. */
  spend(copy: string | Values, depth?: number): void;
  drop: ReportDrop | undefined;
}

export function createContext(text: string, drop?: ReportDrop): Context {
  let spent = 0;
  const context: Context = {
    text,
    offset: 0,
    error: (code, problem) => createSvgError(code, problem, text.slice(0, context.offset)),
    spend(copy, depth = 0) {
      spent += JSON.stringify(copy).length + COPY_COST;
      if (spent > MAX_EXPANSION || depth > MAX_COPY_DEPTH) {
        throw context.error("too-complex", "An entity, reference or style expands too far");
      }
    },
    drop,
  };
  return context;
}
