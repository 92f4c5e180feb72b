import { distance } from "fastest-levenshtein";

/** The name that a wrong one was most likely meant to be, if any is close. */
export function nearestName(wrong: string, names: readonly string[]): string | undefined {
  let [nearest, least]: [string | undefined, number] = [undefined, Math.max(2, wrong.length / 3)];
  for (const name of names) {
    const edits = distance(wrong.toLowerCase(), name.toLowerCase());
    // Two letters that changed places take two edits.
    const swapped = edits === 2 && [...wrong].sort().join() === [...name].sort().join();
    if ((swapped ? 1 : edits) < least) [nearest, least] = [name, swapped ? 1 : edits];
  }
  return nearest;
}
