type Data = Record<string, unknown>;

/** Compares data by content. Functions and React's own objects are compared by identity. */
export function same(a: unknown, b: unknown): boolean {
  return (
    Object.is(a, b) ||
    (!!a &&
      !!b &&
      typeof a === "object" &&
      typeof b === "object" &&
      !(a as Data).$$typeof &&
      Object.keys({ ...a, ...b }).every((key) => same((a as Data)[key], (b as Data)[key])))
  );
}
