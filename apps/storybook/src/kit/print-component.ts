export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** A file whose component runs the statements of `setup`, and returns the given lines of JSX. */
export function printComponent(imports: string[], lines: string[], setup: string[] = []): string {
  const body = indent([...setup, "return (", ...indent(lines), ");"]);
  return [...imports, "", "export default function Example() {", ...body, "}"].join("\n");
}
