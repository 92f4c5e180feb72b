/** Why an SVG could not be loaded. */
export type SvgLoadErrorCode = "network" | "status" | "timeout" | "too-large" | "html" | "invalid";

/** The one error that loading fails with. `cause` holds the parser's or `fetch`'s own error. */
export class SvgLoadError extends Error {
  override name = "SvgLoadError";
  /** Why it failed. */
  declare readonly code: SvgLoadErrorCode;
  /** The absolute URL, or the data URI or markup. */
  declare readonly src: string;
  /** The HTTP status, where `code` is `"status"`. */
  declare readonly status: number | undefined;
}
