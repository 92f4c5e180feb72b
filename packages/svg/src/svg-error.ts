/** Why a file was refused. */
export type SvgErrorCode =
  "not-svg" | "malformed" | "encoding" | "too-large" | "too-deep" | "too-complex";

/** What `parseSvg` throws for a file that it refuses. */
export class SvgError extends Error {
  override name = "SvgError";

  /** Why the file was refused. */
  declare readonly code: SvgErrorCode;
  /** The line of the fault, from 1. */
  declare readonly line: number;
  /** The column of the fault, from 1. */
  declare readonly column: number;
}
