/** Maps an object's values. A result of null or undefined leaves its key out. */
export const mapValues = <Value, Result>(
  source: Readonly<Record<string, Value>>,
  map: (value: Value, key: string) => Result | null | undefined,
): Record<string, Result> => {
  const target: Record<string, Result> = {};
  for (const key in source) {
    const value = map(source[key]!, key);
    if (value != null) target[key] = value;
  }
  return target;
};
