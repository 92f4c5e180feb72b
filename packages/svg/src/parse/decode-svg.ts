import { createJob, type Job } from "./job.js";

/** Decodes a file by its byte-order mark, else its declared encoding, else as UTF-8. */
export function decodeSvg(input: Uint8Array | ArrayBuffer): string {
  const [first, second] = new Uint8Array(input.slice(0, 2));
  const decode = (label?: string, fatal?: boolean): string =>
    new TextDecoder(label, { fatal }).decode(input);
  const guess = decode();
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  const declared = first !== 0xef && /^\s*<\?xml[^>]*encoding\s*=\s*.(?!utf)([\w-]+)/i.exec(guess);
  const label =
    first === 0xff || second === 0
      ? "utf-16le"
      : first === 0xfe || first === 0
        ? "utf-16be"
        : declared
          ? declared[1]
          : "utf-8";
  try {
    return decode(label, true);
  } catch {
    // An image or an archive is better refused as not being SVG, which the reader does.
    if (!/^\s*</.test(guess)) return guess;
    const job: Job = createJob(guess);
    job.at = Math.max(0, guess.indexOf("\ufffd"));
    job.fail("encoding", `Cannot read the file as ${label}. Save it as UTF-8`);
  }
}
