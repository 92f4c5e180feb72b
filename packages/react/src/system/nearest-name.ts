function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** The name that takes the fewest edits to reach, whatever the case. Development only. */
export function nearestName(wanted: string, names: readonly string[]): string | undefined {
  // The text may come from a database, at any length.
  const text = wanted.slice(0, 64).toLowerCase();
  let best: [name?: string, distance?: number] = [];
  for (const name of names) {
    const distance = editDistance(text, name.toLowerCase());
    if (distance < (best[1] ?? Infinity)) best = [name, distance];
  }
  return best[0];
}
