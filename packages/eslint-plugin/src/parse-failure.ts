import type { SourceFile } from "@iconlayer/scan";

/** Why a file cannot be judged, if it does not parse. It builds no tree for a file that does. */
export function parseFailure(file: SourceFile): { line: number; cause: string } | undefined {
  // Node runs a CommonJS file inside a function, whatever its extension.
  const error = file.errors.find(
    ({ message }) =>
      !message.startsWith("A 'return' statement") || file.program.sourceType === "module",
  );
  return error && { line: file.locate(error.labels[0]?.start ?? 0).line, cause: error.message };
}
