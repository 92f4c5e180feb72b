/**
 * Data as an expression. `replace` may give one for a part of it. A plain `__proto__` key would set
 * the prototype, so it is computed.
 */
export function print(value: unknown, replace?: (part: object) => string | undefined): string {
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const replaced = replace?.(value);
  if (replaced) return replaced;
  if (Array.isArray(value)) return `[${value.map((item) => print(item, replace)).join(",")}]`;
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
    return item === undefined
      ? []
      : `${key === "__proto__" ? `[${name}]` : name}:${print(item, replace)}`;
  });
  return `{${entries.join(",")}}`;
}
