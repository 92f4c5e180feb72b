import { isUtf8 } from "node:buffer";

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
  const [first, second] = bytes;
  const even = bytes.length % 2 === 0;
  const bigEndian = even && ((first === 0xfe && second === 0xff) || (first === 0 && !!second));
  const littleEndian = even && ((first === 0xff && second === 0xfe) || (!!first && second === 0));
  const encoding = bigEndian || littleEndian ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const ordered = (buffer: Buffer): Buffer => (bigEndian ? Buffer.from(buffer).swap16() : buffer);

  const whole = ordered(bytes).toString(encoding);
  const mark = /^(\uFEFF|\xEF\xBB\xBF)/.exec(whole)?.[0] ?? "";
  return {
    text: whole.slice(mark.length),
    encode: (text) => ordered(Buffer.from(mark + text, encoding)),
  };
}
