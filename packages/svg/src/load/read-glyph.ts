import type { Glyph } from "@iconlayer/core";
import { warn } from "@iconlayer/core/internal";
import { checkArguments } from "../parse/check-arguments.js";
import { reportDrops, type ReportDrop } from "../parse/report-drops.js";
import { runPasses } from "../parse/run-passes.js";
import { messageOf, toError } from "./to-error.js";
import type { SvgContent, SvgRequest } from "./types.js";

const DATA_URI_HEADER = /^data:.*?(;base64)?,/i;

/** Decoded a run at a time, since hand-written URIs leave the sign in width="100%" bare. */
const ESCAPED_BYTES = /(%[\da-f]{2})+/gi;

const HTML_TAG = /<(!doctype )?(html|head|body|meta|div)/i;

/** Markup as it is, or what a data URI holds. `fetch` could decode it, but a CSP may forbid that. */
function decodeInline(src: string): SvgContent {
  const [header, isBase64] = DATA_URI_HEADER.exec(src) ?? [];
  if (!header) return src;
  const body = src.slice(header.length).replace(ESCAPED_BYTES, decodeURIComponent);
  return isBase64 ? Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0)) : body;
}

function isHtmlPage(content: SvgContent | undefined): boolean {
  const isBytes = typeof content === "object" && content?.byteLength > 0;
  const text = isBytes ? new TextDecoder().decode(content) : String(content);
  const [beforeSvg = ""] = text.split("<svg");
  return HTML_TAG.test(beforeSvg);
}

/** Warns of a fragment, and returns what warns of all that the parser leaves out. */
function startWarnings({ src, inline }: SvgRequest): ReportDrop {
  if (!inline && /#./.test(src)) {
    warn(`The fragment of ${src} is ignored, and the whole file is drawn. Serve one icon a file.`);
  }
  const file = inline ? "an inline SVG" : src;
  return reportDrops(({ kind, name }) => warn(`The ${kind} "${name}" was left out of ${file}.`));
}

/** Parses a request's content, or its inline source. Whatever is drawn has come through here. */
export function readGlyph(request: SvgRequest, given?: SvgContent): Glyph {
  let content = given;
  try {
    content ??= decodeInline(request.src);
    let drop: ReportDrop | undefined;
    if (process.env.NODE_ENV !== "production") {
      checkArguments(content, request.colorMode);
      drop = startWarnings(request);
    }
    const { drawing } = runPasses(content, request.colorMode, undefined, drop);
    return { iconlayer: 1, weights: { regular: drawing } };
  } catch (cause) {
    if (isHtmlPage(content)) throw toError(request, "html", "it is an HTML page", { cause });
    throw toError(request, "invalid", messageOf(cause), { cause });
  }
}
