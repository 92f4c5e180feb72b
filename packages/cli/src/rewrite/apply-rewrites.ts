import { diffOf } from "./diff-of.js";
import { encodeRewrite } from "./encode-rewrite.js";
import type { Rewrite } from "./rewrite-of.js";
import { writeAll } from "./write-all.js";

/** Writes all the files or none, or else prints their diff to standard output. */
export async function applyRewrites(
  rewrites: readonly Rewrite[],
  { write }: { write?: boolean },
): Promise<void> {
  const encoded = rewrites.map(encodeRewrite);
  if (write) writeAll(encoded);
  else for (const rewrite of encoded) process.stdout.write(diffOf(rewrite));
}
