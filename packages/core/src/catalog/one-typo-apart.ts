/** Whether one letter added, dropped or changed, or two neighbours swapped, turns `a` into `b`. */
export function oneTypoApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const sameAfter = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  return (
    sameAfter(1, 1) ||
    sameAfter(1, 0) ||
    sameAfter(0, 1) ||
    (a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2))
  );
}
