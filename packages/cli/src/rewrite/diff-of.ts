import { decodeSource, relativePath } from "@iconlayer/scan";
import { formatPatch, structuredPatch } from "diff";
import type { EncodedRewrite } from "./encode-rewrite.js";

/** A diff of the bytes, so that `git apply` takes it whatever the code page. UTF-16 is shown as text. */
export function diffOf({ path, before, after }: EncodedRewrite): Buffer {
  const name = relativePath(".", path);
  const [old, next] = [before, after].map((bytes) =>
    (before.includes(0) ? Buffer.from(decodeSource(bytes).text) : bytes).toString("latin1"),
  );
  const patch = structuredPatch("a", "b", old!, next!, undefined, undefined, { context: 3 });
  const hunks = formatPatch(patch).replace(/^[^]*?(?=^@@)/m, "");
  return Buffer.concat([
    Buffer.from(`--- a/${name}\n+++ b/${name}\n`),
    Buffer.from(hunks, "latin1"),
  ]);
}
