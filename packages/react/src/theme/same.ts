type Data = Record<string, unknown>;

/** Compares data by content. Functions and React's own objects are compared by identity. */
export const same = (a: unknown, b: unknown): boolean =>
  a === b ||
  (typeof a === "object" &&
    typeof b === "object" &&
    ((a && b) as unknown as boolean) &&
    !(a as Data).$$typeof &&
    Object.keys({ ...a, ...b }).every((key) => same((a as Data)[key], (b as Data)[key])));
