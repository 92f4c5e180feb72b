import type { ArgTypes } from "@storybook/react-vite";
import tables from "@/generated/props/tables.json";

export type TableName = keyof typeof tables;

interface Prop {
  description: string;
  type: string;
  default?: string;
  /** The strings that the type names. */
  options: string[];
}

export const propsOf = (table: TableName): Record<string, Prop> => tables[table];

type Input = ArgTypes[string];

function controlFor(name: string, { type, options }: Prop): Input {
  if (/color$/i.test(name)) return { control: "color" };
  if (options.length > 0) return { control: "select", options };
  if (type === "boolean") return { control: "boolean" };
  if (type.endsWith("number")) return { control: "number" };
  return { control: type === "string" && "text" };
}

/** A type's fields as Storybook controls. Those in `first` lead the table, with any settings given. */
export function argTypesOf(table: TableName, first: Record<string, Input>): ArgTypes {
  const props = propsOf(table);
  const entries = Object.keys({ ...first, ...props }).map((name) => {
    const prop = props[name];
    if (!prop) throw new Error(`${table} has no prop "${name}". Remove its control.`);
    const defaultValue = { summary: prop.default?.split("`").join("") };
    const columns = { type: { summary: prop.type }, defaultValue };
    const input = { ...controlFor(name, prop), ...first[name] };
    // Storybook would guess "string" from the first value, and then refuse a number in the URL.
    const type = input.options && { type: { name: "enum", value: input.options } };
    return [name, { description: prop.description, table: columns, ...type, ...input }];
  });
  return Object.fromEntries(entries);
}
