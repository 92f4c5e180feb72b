/** Props as JSX attributes, each after a space. Unset ones are left out. */
export function printProps(props: object): string {
  return Object.entries(props)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([name, value]) => {
      if (value === true) return ` ${name}`;
      // In a JSX string, a quote cannot be escaped and an ampersand starts an entity.
      const plain = typeof value === "string" && !/["&\n]/.test(value);
      return plain ? ` ${name}="${value}"` : ` ${name}={${JSON.stringify(value)}}`;
    })
    .join("");
}
