const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Whether a key needs no quotes. */
export function isIdentifier(key: string): boolean {
  return IDENTIFIER.test(key);
}

function printValue(value: unknown): string {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return JSON.stringify(value);
  const fields = Object.entries(value).map(
    ([key, field]) => `${isIdentifier(key) ? key : JSON.stringify(key)}: ${printValue(field)}`,
  );
  return `{ ${fields.join(", ")} }`;
}

/** Props as JSX attributes, each after a space. Unset ones are left out. */
export function printProps(props: object): string {
  return Object.entries(props)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([name, value]) => {
      if (value === true) return ` ${name}`;
      // In a JSX string, a quote cannot be escaped and an ampersand starts an entity.
      const plain = typeof value === "string" && !/["&\n]/.test(value);
      return plain ? ` ${name}="${value}"` : ` ${name}={${printValue(value)}}`;
    })
    .join("");
}
