import { createSvgError } from "../context.js";

// In UTF-16, half of the first character is zero. A byte-order mark may come before it.
const STARTS_AS_UTF_16BE = /^(..)?\0/;
const STARTS_AS_UTF_16LE = /^(..)?[^]\0/;

/** A declaration that reads as ASCII is not in UTF-16, whatever it says. */
const DECLARED_ENCODING = /^<\?xml[^>]*encoding\W+(?!utf)(\w[\w-]*)/i;

function findEncoding(asUtf8: string): string {
  if (STARTS_AS_UTF_16BE.test(asUtf8)) return "utf-16be";
  if (STARTS_AS_UTF_16LE.test(asUtf8)) return "utf-16";
  return DECLARED_ENCODING.exec(asUtf8)?.[1] ?? "utf-8";
}

/** Decodes a file by its byte-order mark, else its declared encoding, else as UTF-8. */
export function decodeSvg(input: Uint8Array | ArrayBuffer): string {
  // A byte-order mark is kept here, where it stops a declaration from matching.
  const asUtf8 = new TextDecoder("utf-8", { ignoreBOM: true }).decode(input);
  const encoding = findEncoding(asUtf8);
  // An image or an archive is better refused as not being SVG, which the reader does.
  const isMarkup = /^\s*</.test(asUtf8);
  try {
    return new TextDecoder(encoding, { fatal: isMarkup }).decode(input);
  } catch {
    const fault = asUtf8.indexOf(encoding === "utf-8" ? "\ufffd" : encoding);
    throw createSvgError("encoding", `Expected ${encoding}`, asUtf8.slice(0, fault));
  }
}
