import { SvgLoadError, type SvgLoadErrorCode } from "./svg-load-error.js";
import type { SvgRequest } from "./types.js";

const FIXES: Record<SvgLoadErrorCode, string> = {
  network:
    "Check the URL, the connection, CORS and the page's connect-src. A server needs an absolute URL.",
  status: "Check the URL and `fetchOptions`.",
  timeout: "Raise `timeout` if the server is only slow.",
  "too-large": "Shrink the file, or raise `maxBytes`, which goes up to 5,000,000.",
  html: "Servers do that for an unknown path or a missing sign-in. Check the URL and `fetchOptions`.",
  invalid: "`src` must be an SVG file's URL, data URI or markup.",
};

export function toError(
  { src, inline }: SvgRequest,
  code: SvgLoadErrorCode,
  reason: string,
  more?: { cause?: unknown; status?: number },
): SvgLoadError {
  let message = `Cannot load ${inline ? "SVG" : src}: ${reason}`;
  if (process.env.NODE_ENV !== "production") {
    message = `${message.replace(/\.$/, "")}. ${FIXES[code]}`;
  }
  return Object.assign(new SvgLoadError(message), { code, src }, more);
}

/** What a caught value says of itself. */
export const messageOf = (cause: unknown): string =>
  cause instanceof Error ? cause.message : String(cause);
