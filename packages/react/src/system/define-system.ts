import { iconWeights } from "@iconlayer/core";
import { lookUp, SIZES, type Settings } from "@iconlayer/core/internal";
import type { IconSteps } from "../draw/create-icon.js";
import type { IconType } from "../draw/types.js";
import { toLevel } from "../theme/to-level.js";
import { createNames, type Names } from "./create-names.js";
import type { IconSystemOptions, StaticIconSystem } from "./types.js";

/** How a runtime draws a source. A system adds where the theme and the names come from. */
export type DrawingSteps = Omit<IconSteps, "useTheme" | "findSource">;

/** A system without its icons: plain data, which a Server Component sends once a page. */
export interface SystemData {
  /** The defaults and tokens, which lie beneath every provider. */
  base: Settings;
  derive: boolean;
}

/** What a system's components are made from, wherever they run. */
export interface SystemDefinition {
  options: IconSystemOptions;
  data: SystemData;
  names: Names;
  /** The source for a name that no provider has. An alias or the fallback may lead to one that does. */
  findSource: (settings: Settings) => unknown;
}

/**
 * Builds a system around the components that `createComponents` makes for the client, the server
 * or static use. They take any word, and the result narrows them to the system's own.
 */
export function defineSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
  Components extends { Icon: IconType },
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color>,
  createComponents: (definition: SystemDefinition) => Components,
): Components & StaticIconSystem<Name, Alias, Variant, Size, Color> {
  const { aliases, variants, sizes, colors, defaults, derive = true } = options;
  const names = createNames(options);
  const base = toLevel({ ...(defaults as Settings), variants, sizes, colors });

  function findSource({ name, icons }: Settings): unknown {
    if (name == null) return undefined;
    const resolved = names.resolve(name);
    return lookUp(icons, resolved.name) ?? resolved.icon;
  }

  const components = createComponents({ options, data: { base, derive }, names, findSource });
  return {
    ...components,
    Icon: components.Icon as StaticIconSystem<Name, Alias, Variant, Size, Color>["Icon"],
    iconNames: names.all as readonly Name[],
    isIconName: (value): value is Name | Alias => typeof value === "string" && names.knows(value),
    vocabulary: {
      aliases: { ...aliases },
      variants: { ...iconWeights, ...variants },
      defaultVariant: base.weight ? undefined : (base.variant ?? "default"),
      sizes: { ...SIZES, ...sizes },
      colors: { ...colors },
    },
  };
}
