type Data = Record<string, unknown>;

/** React's own objects, such as elements and memoised components, are not data. */
function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !(value as Data).$$typeof;
}

/** Compares data by content, and anything else by identity. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isData(a) || !isData(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}
