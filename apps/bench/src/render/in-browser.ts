import { everyday } from "./everyday.js";
import { compareWarm, type Result } from "./interleave.js";
import { mountAndUpdate } from "./mount-and-update.js";
import { varied } from "./varied.js";

export function measureWarm(): Promise<Result[]> {
  return compareWarm([...varied, ...everyday], mountAndUpdate);
}
