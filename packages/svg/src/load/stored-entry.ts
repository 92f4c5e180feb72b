// Format 1 of what is kept in the Cache API. Later releases must still read it.
import type { SvgRequest } from "./types.js";

const FORMAT = "x-iconlayer-format";
const STORED_AT = "x-iconlayer-stored-at";

/** The start of the name of every version of a cache. */
export const cachePrefix = (name: string): string => `iconlayer:${encodeURIComponent(name)}:`;

async function digest(text: string): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The key of a source, less its options. Hashed, since a signed URL is a credential too. */
export async function sourceKey(src: string): Promise<string> {
  // Never requested: the Cache API takes only http(s) keys, and a page may have another scheme.
  return `https://iconlayer.invalid/${await digest(src)}`;
}

/** The key of an entry. Its options are the query, so that a source's entries can go together. */
export async function entryKey({ src, variant }: SvgRequest): Promise<string> {
  return `${await sourceKey(src)}?${await digest(variant + src)}`;
}

/** The file as it arrived, never the glyph, so that each read goes through the current parser. */
export function toEntry(bytes: ArrayBuffer): Response {
  return new Response(bytes, {
    headers: {
      "content-type": "application/octet-stream",
      [FORMAT]: "1",
      [STORED_AT]: `${Date.now()}`,
    },
  });
}

/** Whether an entry is in this format and young enough. One from the future is not. */
export function isUsable({ headers }: Response, maxAge: number): boolean {
  const age = Date.now() - parseInt(headers.get(STORED_AT) ?? "");
  return headers.get(FORMAT) === "1" && age >= 0 && age < maxAge;
}
