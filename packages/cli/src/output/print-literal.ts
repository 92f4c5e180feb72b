/** Returns an expression to stand for a string, or undefined to print the string itself. */
export type Substitute = (text: string) => string | undefined;

/** A key of an object literal. Written plainly, `__proto__` would set the prototype. */
export function printKey(key: string): string {
  if (key === "__proto__") return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

/** JSON-safe data as JavaScript on one line. */
export function printLiteral(value: unknown, substitute?: Substitute): string {
  const print = (item: unknown): string => printLiteral(item, substitute);
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (typeof value === "object" && value) {
    const entries = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => `${printKey(key)}: ${print(item)}`);
    return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
  }
  return (typeof value === "string" && substitute?.(value)) || JSON.stringify(value);
}

/** Any text as one comment. A line break would end the comment, and make the rest code. */
export const lineComment = (text: string): string => `// ${text.replace(/\s+/g, " ")}`;
