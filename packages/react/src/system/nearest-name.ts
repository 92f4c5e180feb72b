/** A name may come from a database, at any length, and the comparison is quadratic. */
const LONGEST_COMPARED = 64;

/** Levenshtein's distance, a row of its table at a time. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const inserted = row[j]! + 1;
      const deleted = above[j + 1]! + 1;
      const replaced = above[j]! + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(inserted, deleted, replaced));
    }
    above = row;
  }
  return above[b.length]!;
}

/** The name that takes the fewest edits to reach, whatever the case. Development only. */
export function nearestName(wanted: string, names: readonly string[]): string | undefined {
  const text = wanted.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const distance = editDistance(text, name.toLowerCase());
    if (distance < least) {
      nearest = name;
      least = distance;
    }
  }
  return nearest;
}
