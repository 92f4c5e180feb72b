import type { Glyph } from "@iconlayer/core";
import { warn } from "@iconlayer/core/internal";
import { checkArguments } from "../parse/check-arguments.js";
import type { Job } from "../parse/job.js";
import { reportDrops } from "../parse/report-drops.js";
import { runPasses } from "../parse/run-passes.js";
import { toError } from "./to-error.js";
import type { SvgContent, SvgRequest } from "./types.js";

/** Markup as it is, or what a data URI holds. `fetch` could decode it, but a CSP may forbid that. */
function decodeInline(src: string): SvgContent {
  const header = /^data:.*?(;base64)?,/i.exec(src);
  if (!header) return src;
  // A run at a time, since hand-written URIs leave the sign in width="100%" bare.
  const body = src.slice(header[0].length).replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
  return header[1] ? Uint8Array.from(atob(body), (byte) => byte.charCodeAt(0)) : body;
}

/** Parses a request's content, or its inline source. Whatever is drawn has come through here. */
export function readGlyph(request: SvgRequest, content?: SvgContent): Glyph {
  let drop: Job["drop"];
  if (process.env.NODE_ENV !== "production") {
    const name = request.inline ? "an inline SVG" : request.src;
    drop = reportDrops((what) => warn(`The ${what.kind} "${what.name}" was left out of ${name}.`));
    if (!request.inline && /#./.test(request.src)) {
      warn(
        `The fragment of ${name} is ignored, and the whole file is drawn. Serve one icon a file.`,
      );
    }
  }
  try {
    content ??= decodeInline(request.src);
    if (process.env.NODE_ENV !== "production")
      checkArguments(content, request.colorMode!, "regular");
    return { iconlayer: 1, weights: { regular: runPasses(content, request.colorMode!, drop) } };
  } catch (cause) {
    const isBytes = (content as ArrayBuffer | undefined)?.byteLength;
    const text = isBytes ? new TextDecoder().decode(content as never) : `${content as string}`;
    throw /<(!doctype )?(html|head|body|meta|div)/i.test(text.split("<svg")[0]!)
      ? toError(request, "html", "it is an HTML page", { cause })
      : toError(request, "invalid", (cause as Error).message, { cause });
  }
}
