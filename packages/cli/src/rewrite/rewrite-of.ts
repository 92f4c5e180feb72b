import { SourceFile } from "@iconlayer/scan";
import type { FileEditor } from "./file-editor.js";

/** A file's old and new text, without a byte-order mark. */
export interface Rewrite {
  path: string;
  before: string;
  after: string;
}

/** The outcome of a file's edits, or nothing if they change nothing. */
export function rewriteOf({ file, code }: FileEditor): Rewrite | undefined {
  const after = code.toString();
  if (after === file.text) return undefined;
  const [error] = new SourceFile(file.path, after).errors;
  // The other files may count on this one, so none can be written without it.
  if (error) {
    throw new Error(
      `The rewrite of ${file.path} does not parse (${error.message}), so nothing was changed. This is a bug in Iconlayer.`,
    );
  }
  return { path: file.path, before: file.text, after };
}
