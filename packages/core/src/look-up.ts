/** Reads a user's key from a map, so that `constructor` is as unknown as any other word. */
export function lookUp<Value>(
  map: Readonly<Record<string, Value>> | undefined,
  key: string | number | undefined,
): Value | undefined {
  return map && key !== undefined && Object.hasOwn(map, key) ? map[key] : undefined;
}
