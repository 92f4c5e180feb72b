import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export interface Source {
  /** Without a byte-order mark. */
  text: string;
  /** Turns text into bytes the way that the file had them. */
  encode(text: string): Buffer;
}

/**
 * Decodes so that encoding gives back the same bytes. Syntax is ASCII, so a legacy code page need
 * not be known: read as Latin-1, each of its bytes survives.
 */
export function decodeSource(bytes: Buffer): Source {
  const byteOrder = utf16ByteOrder(bytes);
  const narrowEncoding = isUtf8(bytes) ? "utf8" : "latin1";
  const encoding = byteOrder ? "utf16le" : narrowEncoding;
  const ordered = (buffer: Buffer): Buffer =>
    byteOrder === "big" ? Buffer.from(buffer).swap16() : buffer;

  const whole = ordered(bytes).toString(encoding);
  const mark = /^(\uFEFF|\xEF\xBB\xBF)/.exec(whole)?.[0] ?? "";
  return {
    text: whole.slice(mark.length),
    encode: (text) => ordered(Buffer.from(mark + text, encoding)),
  };
}

/** Told by the byte-order mark, or else by the zero beside a first character that is ASCII. */
function utf16ByteOrder(bytes: Buffer): "big" | "little" | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "big";
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "little";
}

/** A file's text in whatever encoding it has, without a byte-order mark. Throws if it cannot be read. */
export function readSource(path: string): string {
  // Node reads UTF-8 much faster than bytes, and any other encoding shows itself.
  const text = readFileSync(path, "utf8");
  if (text.includes("\uFFFD") || text.includes("\0")) return decodeSource(readFileSync(path)).text;
  return text.startsWith("\uFEFF") ? text.slice(1) : text;
}
