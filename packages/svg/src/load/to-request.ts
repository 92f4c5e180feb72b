import type { LoadSvgOptions, SvgRequest } from "./types.js";

/** Works out what a source means and which cache entry it has. It runs in render, so it never throws. */
export function toRequest(
  source: string | URL | null | undefined,
  { fetchOptions, colorMode = "auto", timeout, maxBytes }: LoadSvgOptions = {},
): SvgRequest {
  let src = `${source ?? ""}`.trim();
  // An empty URL would fetch the page itself.
  const inline = /^(<|data:|$)/i.test(src);
  let variant = "";
  try {
    // As `fetch` would, under a <base> too: one file is one entry, and one spelling may be two files.
    if (!inline) src = new URL(src, globalThis.document?.baseURI ?? globalThis.location).href;
    // A copy, so that what is sent is what the key says, even if the caller's object changes.
    fetchOptions = { ...fetchOptions, headers: [...new Headers(fetchOptions?.headers)] };
    const given = Object.entries(fetchOptions).filter(([, value]) => value != null);
    variant = JSON.stringify(given.sort());
  } catch {
    // `fetch` refuses the same URL or headers, and says why.
  }
  return {
    src,
    inline,
    variant,
    key: colorMode + variant + src,
    fetchOptions,
    colorMode,
    timeout,
    maxBytes,
  };
}
