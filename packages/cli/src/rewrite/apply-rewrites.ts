import { diffOf } from "./diff-of.js";
import { encodeRewrite } from "./encode-rewrite.js";
import { formatRewrites } from "./format-rewrites.js";
import type { Rewrite } from "./rewrite-of.js";
import { writeAll } from "./write-all.js";

/** Formats the files. Then writes all of them or none, or else prints their diff to standard output. */
export async function applyRewrites(
  rewrites: readonly Rewrite[],
  { root, write }: { root: string; write?: boolean | undefined },
): Promise<void> {
  const encoded = (await formatRewrites(root, rewrites)).map(encodeRewrite);
  if (write) writeAll(root, encoded);
  else for (const rewrite of encoded) process.stdout.write(diffOf(rewrite));
}
