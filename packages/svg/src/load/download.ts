import { MAX_BYTES } from "../parse/limits.js";
import { SvgLoadError } from "./svg-load-error.js";
import { toError } from "./to-error.js";
import type { SvgRequest } from "./types.js";

const DEFAULT_TIMEOUT = 30_000;

/** The longest delay that a timer holds. A longer one overflows, and fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

/** Counts the body as it arrives: Content-Length may be missing, or be that of the compressed body. */
async function readBody({ body }: Response, request: SvgRequest): Promise<ArrayBuffer> {
  const limit = Math.min(request.maxBytes ?? MAX_BYTES, MAX_BYTES);
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > limit) throw toError(request, "too-large", `it is over ${limit} bytes`);
    chunks.push(value);
  }
  return new Blob(chunks).arrayBuffer();
}

/** Fetches a response's bytes. The content type is ignored, since servers often get it wrong. */
export async function download(request: SvgRequest): Promise<ArrayBuffer> {
  const { src, fetchOptions, timeout = DEFAULT_TIMEOUT } = request;
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(), Math.min(timeout, MAX_DELAY));
  try {
    // Any other body is `{}` in a cache key, so different requests would share an entry.
    const body: unknown = fetchOptions?.body;
    if (body instanceof Object) throw new TypeError("body is not a string");
    const response = await fetch(src, { ...fetchOptions, signal });
    const { ok, status } = response;
    if (!ok) throw toError(request, "status", `status ${status}`, { status });
    return await readBody(response, request);
  } catch (cause) {
    if (signal.aborted) throw toError(request, "timeout", `it took over ${timeout} ms`);
    // Closes the connection, on which more may be coming.
    controller.abort();
    if (cause instanceof SvgLoadError) throw cause;
    throw toError(request, "network", String(cause), { cause });
  } finally {
    clearTimeout(timer);
  }
}
