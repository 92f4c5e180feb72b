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

/** A file whose component returns the given lines of JSX. */
export function printComponent(imports: string[], lines: string[]): string {
  const jsx = lines.map((line) => `    ${line}`).join("\n");
  return `${imports.join("\n")}\n\nexport default function Example() {\n  return (\n${jsx}\n  );\n}`;
}
