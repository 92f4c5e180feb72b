import { createJob, type Job } from "./job.js";

/** Decodes a file by its byte-order mark, else its declared encoding, else as UTF-8. */
export function decodeSvg(input: Uint8Array | ArrayBuffer): string {
  // A byte-order mark is kept in the guess, where it stops a declaration from matching.
  const guess = new TextDecoder("utf-8", { ignoreBOM: true }).decode(input);
  // UTF-16 shows in which half of the first ASCII character is zero. A declaration that reads as
  // ASCII is not in UTF-16, whatever it says.
  const label = /^(..)?\0/.test(guess)
    ? "utf-16be"
    : /^(..)?[^]\0/.test(guess)
      ? "utf-16"
      : (/^<\?xml[^>]*encoding\W+(?!utf)(\w[\w-]*)/i.exec(guess)?.[1] ?? "utf-8");
  try {
    // An image or an archive is better refused as not being SVG, which the reader does.
    return new TextDecoder(label, { fatal: /^\s*</.test(guess) }).decode(input);
  } catch {
    const job: Job = createJob(guess);
    job.at = guess.indexOf(label === "utf-8" ? "\ufffd" : label);
    job.fail(`Expected ${label}`, "encoding");
  }
}
