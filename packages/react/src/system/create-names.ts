import { lookUp, warn } from "@iconlayer/core/internal";
import { BLANK } from "../draw/blank.js";
import { nearestName } from "./nearest-name.js";
import type { IconSystemOptions } from "./types.js";

export type NamedIcon = {
  /** The name that a provider may swap. */
  name: string;
  /** The system's own icon for it. */
  icon: unknown;
  /** Empty where that icon is not the name's. */
  shownName?: string;
};

export interface Names {
  /** In the order they were declared, without the aliases. */
  all: readonly string[];
  /** Whether a name is the system's, or an alias of one. */
  knows(name: string): boolean;
  /** Follows an alias, and gives the fallback for an unknown name. */
  resolve(name: string): NamedIcon;
}

function warnOfLooseEnds(options: IconSystemOptions): void {
  const { icons = {}, aliases = {}, fallback, directional = [] } = options;
  function check(pointer: string, target: unknown): void {
    if (typeof target !== "string" || Object.hasOwn(icons, target)) return;
    warn(
      `${pointer} points to "${target}", which is not in the system's \`icons\`. Point it to a name that is.`,
    );
  }
  for (const [alias, name] of Object.entries(aliases)) check(`The alias "${alias}"`, name);
  check("The fallback", fallback);
  for (const name of directional) check("An item of `directional`", name);
}

function warnOfUnknownName(name: string, { icons = {}, fallback }: IconSystemOptions): void {
  const nearest = nearestName(name, Object.keys(icons));
  const drawn = fallback ? "the fallback" : "an empty box";
  const advice = nearest ? `Did you mean "${nearest}"?` : "Add it to the system's `icons`.";
  warn(`No icon is named "${name}", so ${drawn} is drawn. ${advice}`);
}

export function createNames(options: IconSystemOptions): Names {
  const { icons = {}, aliases, fallback } = options;
  if (process.env.NODE_ENV !== "production") warnOfLooseEnds(options);

  function currentName(name: string): string | undefined {
    if (Object.hasOwn(icons, name)) return name;
    const target = lookUp(aliases, name);
    return target !== undefined && Object.hasOwn(icons, target) ? target : undefined;
  }

  function fallBack(name: string): NamedIcon {
    if (process.env.NODE_ENV !== "production") warnOfUnknownName(String(name), options);
    if (typeof fallback === "string") return { name: fallback, icon: lookUp(icons, fallback) };
    // An explicit empty glyph, so that the missing icon is not reported a second time.
    return { name, icon: fallback ?? BLANK, shownName: "" };
  }

  return {
    all: Object.freeze(Object.keys(icons)),
    knows: (name) => currentName(name) !== undefined,
    resolve(name) {
      const current = currentName(name);
      if (current === undefined) return fallBack(name);
      if (process.env.NODE_ENV !== "production" && current !== name) {
        warn(`The icon name "${name}" is an old alias. Use "${current}".`);
      }
      return { name: current, icon: icons[current] };
    },
  };
}
