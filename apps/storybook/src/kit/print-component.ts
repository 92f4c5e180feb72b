import { printProps } from "@iconlayer/storybook/internal";

const LONGEST_TAG = 84;

export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Each prop as an attribute of its own, after a space. */
export const printEach = (props: object): string[] =>
  Object.entries(props).map(([name, value]) => printProps({ [name]: value }));

/** A tag on one line if it fits there, or else with a line for each attribute. */
export function printTag(name: string, attributes: string[], end: ">" | "/>"): string[] {
  const line = `<${name}${attributes.join("")}${end === ">" ? end : ` ${end}`}`;
  if (line.length <= LONGEST_TAG) return [line];
  return [`<${name}`, ...attributes.filter(Boolean).map((attribute) => ` ${attribute}`), end];
}

/** A file whose component runs the statements of `setup`, and returns the given lines of JSX. */
export function printComponent(imports: string[], lines: string[], setup: string[] = []): string {
  const body = indent([...setup, "return (", ...indent(lines), ");"]);
  return [...imports, "", "export default function Example() {", ...body, "}"].join("\n");
}
