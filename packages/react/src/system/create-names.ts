import { lookUp, warn } from "@iconlayer/core/internal";
import { BLANK } from "../draw/blank.js";
import { nearestName } from "./nearest-name.js";
import type { IconSystemOptions } from "./types.js";

export interface Names {
  iconNames: readonly string[];
  isIconName(value: unknown): boolean;
  /** The name that a provider may swap, and the system's own icon for it. */
  resolve(name: string): [name: string, source: unknown];
}

export function createNames({ icons = {}, aliases = {}, fallback }: IconSystemOptions): Names {
  const iconNames = Object.freeze(Object.keys(icons));
  const has = (name: string): boolean => Object.hasOwn(icons, name);

  if (process.env.NODE_ENV !== "production") {
    const targets = Object.entries(aliases).map(([alias, name]) => [`The alias "${alias}"`, name]);
    for (const [what, name] of [...targets, ["The fallback", fallback]]) {
      if (typeof name === "string" && !has(name)) {
        warn(
          `${what as string} points to "${name}", which is not in the system's \`icons\`. Point it to a name that is.`,
        );
      }
    }
  }

  const unknown = (name: string): [string, unknown] => {
    if (process.env.NODE_ENV !== "production") {
      const nearest = nearestName(String(name), iconNames);
      warn(
        `No icon is named "${String(name)}", so ${fallback ? "the fallback" : "an empty box"} is drawn. ${nearest ? `Did you mean "${nearest}"?` : "Add it to the system's `icons`."}`,
      );
    }
    // An explicit empty glyph, so that the missing icon is not reported a second time.
    return typeof fallback === "string"
      ? [fallback, lookUp(icons, fallback)]
      : [name, fallback ?? BLANK];
  };

  return {
    iconNames,
    isIconName: (value) =>
      typeof value === "string" && (has(value) || has(lookUp(aliases, value)!)),
    resolve(name) {
      if (has(name)) return [name, icons[name]];
      const current = lookUp(aliases, name);
      if (current === undefined || !has(current)) return unknown(name);
      if (process.env.NODE_ENV !== "production") {
        warn(`The icon name "${name}" is an old alias. Use "${current}".`);
      }
      return [current, icons[current]];
    },
  };
}
