import { expect, test } from "vitest";
import { decodeSource } from "./decode-source.js";

const TEXT = "// Café\r\nexport {};";

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["Latin-1", Buffer.from(TEXT, "latin1")],
  ["UTF-16 LE with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16 LE", Buffer.from(TEXT, "utf16le")],
  ["UTF-16 BE with a mark", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["UTF-16 BE", Buffer.from(TEXT, "utf16le").swap16()],
])("%s is read, and written back byte for byte", (_, bytes) => {
  const { text, encode } = decodeSource(bytes);
  expect(text).toBe(TEXT);
  expect(encode(text)).toEqual(bytes);
});
