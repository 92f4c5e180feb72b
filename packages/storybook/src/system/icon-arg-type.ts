import type { IconSource } from "@iconlayer/react";
import { createElement, memo, type FunctionComponent } from "react";
import { isIdentifier } from "../code/print-props.js";
import { openSystem, type DocumentedSystem, type OpenSystem } from "./open-system.js";

/** One entry of a story's `argTypes`. */
export interface IconArgType {
  control: { type: "select" };
  options: readonly string[];
  /** What the component gets for each name, where that is not the name itself. */
  mapping?: Record<string, unknown>;
}

type IconMap = Readonly<Record<string, IconSource>>;

/** "Show code" spells out a plain object's fields, and prints any other object as its string. */
class Printed {
  readonly #code: string;

  constructor(code: string) {
    this.#code = code;
  }

  toString(): string {
    return this.#code;
  }
}

/** The same icon, as an object that "Show code" prints as `code`. */
function printedAs(source: IconSource | undefined, code: string): unknown {
  // An array is plain data, which prints as itself.
  if (!source || Array.isArray(source)) return source;
  const object = typeof source === "function" ? memo(source as FunctionComponent) : source;
  return Object.assign(new Printed(code), object);
}

function toElements({ Icon, iconNames }: OpenSystem): Record<string, unknown> {
  return Object.fromEntries(iconNames.map((name) => [name, createElement(Icon, { name })]));
}

function toSources({ iconNames }: OpenSystem, maps: unknown): Record<string, unknown> {
  const [variable, icons] = Object.entries(maps ?? {})[0] ?? [];
  if (typeof icons !== "object" || !iconNames.every((name) => Object.hasOwn(icons ?? {}, name))) {
    throw new TypeError(
      'iconArgType takes "name", "element", or the map that createIconSystem was given, in braces: iconArgType(system, { icons }).',
    );
  }
  return Object.fromEntries(
    iconNames.map((name) => {
      const member = isIdentifier(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
      return [name, printedAs((icons as IconMap)[name], `${variable}${member}`)];
    }),
  );
}

/**
 * A control that lists a system's names. `takes` says what the prop needs, and "Show code" prints
 * the same: a `"name"` (the default), an `"element"` such as `<Icon name="edit" />`, or, given
 * `{ icons }`, an icon from that map, such as `icons.edit`.
 */
export function iconArgType(
  system: DocumentedSystem,
  takes: "name" | "element" | Readonly<Record<string, IconMap>> = "name",
): IconArgType {
  const open = openSystem(system, "iconArgType");
  // A built Storybook is minified, and "Show code" would print whatever the function is then called.
  (open.Icon as FunctionComponent).displayName ??= "Icon";

  const list: IconArgType = { control: { type: "select" }, options: open.iconNames };
  if (takes === "name") return list;
  return { ...list, mapping: takes === "element" ? toElements(open) : toSources(open, takes) };
}
