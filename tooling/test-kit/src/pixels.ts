import { PNG } from "pngjs";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const readPng = (buffer: Buffer): PNG => PNG.sync.read(buffer);

export function cropPng(image: PNG, { x, y, width, height }: Box): PNG {
  const part = new PNG({ width, height });
  PNG.bitblt(image, part, x, y, width, height, 0, 0);
  return part;
}

/** Counts the pixels of two screenshots in which a channel differs by more than `tolerance`. */
export function countDifferentPixels(first: Buffer, second: Buffer, tolerance = 0): number {
  const [a, b] = [readPng(first), readPng(second)];
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`Sizes differ: ${a.width}x${a.height} and ${b.width}x${b.height}.`);
  }
  const differs = (at: number): boolean => Math.abs(a.data[at]! - b.data[at]!) > tolerance;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if (differs(at) || differs(at + 1) || differs(at + 2) || differs(at + 3)) count++;
  }
  return count;
}
