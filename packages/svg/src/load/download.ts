import { MAX_BYTES } from "../parse/limits.js";
import type { SvgLoadError } from "./svg-load-error.js";
import { toError } from "./to-error.js";
import type { SvgRequest } from "./types.js";

/** Fetches a response's bytes. The content type is ignored, since servers often get it wrong. */
export async function download(request: SvgRequest): Promise<ArrayBuffer> {
  const { src, fetchOptions, timeout = 30_000, maxBytes = MAX_BYTES } = request;
  const controller = new AbortController();
  let error: SvgLoadError | undefined;
  const timer = setTimeout(
    () => {
      error = toError(request, "timeout", `it took over ${timeout} ms`);
      controller.abort();
    },
    // A longer delay overflows, and fires at once.
    Math.min(timeout, 1e9),
  );
  try {
    // Any other body is `{}` in a cache key, so different requests would share an entry.
    const sent: unknown = fetchOptions?.body;
    if (sent instanceof Object) throw new TypeError("body is not a string");
    const { ok, status, body } = await fetch(src, { ...fetchOptions, signal: controller.signal });
    if (!ok) throw (error = toError(request, "status", `status ${status}`, { status }));
    // Counted as it arrives: Content-Length may be missing, or be that of the compressed body.
    const limit = Math.min(maxBytes, MAX_BYTES);
    const reader = body?.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      size += chunk.length;
      if (size > limit) throw (error = toError(request, "too-large", `it is over ${limit} bytes`));
    }
    return await new Blob(chunks).arrayBuffer();
  } catch (cause) {
    controller.abort();
    throw error ?? toError(request, "network", `${cause as Error}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}
