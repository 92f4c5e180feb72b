/** A file whose component returns the given lines of JSX. */
export function printComponent(imports: string[], lines: string[]): string {
  const jsx = lines.map((line) => `    ${line}`).join("\n");
  return `${imports.join("\n")}\n\nexport default function Example() {\n  return (\n${jsx}\n  );\n}`;
}
