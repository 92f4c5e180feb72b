import { PNG } from "pngjs";

export const readPng = (buffer) => PNG.sync.read(buffer);

/** Counts the pixels of two screenshots in which a channel differs by more than `tolerance`. */
export function countDifferentPixels(first, second, tolerance = 0) {
  const [a, b] = [readPng(first), readPng(second)];
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`Sizes differ: ${a.width}x${a.height} and ${b.width}x${b.height}.`);
  }
  const differs = (at) => Math.abs(a.data[at] - b.data[at]) > tolerance;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if (differs(at) || differs(at + 1) || differs(at + 2) || differs(at + 3)) count++;
  }
  return count;
}
