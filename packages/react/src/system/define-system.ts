import type { Adapter } from "@iconlayer/adapters";
import { iconWeights } from "@iconlayer/core";
import { lookUp, mapValues, plainSize, SIZES, type Settings } from "@iconlayer/core/internal";
import type { IconType } from "../draw/types.js";
import { directionsOf, findIcon } from "../theme/names.js";
import { toLevel } from "../theme/to-level.js";
import { createNames } from "./create-names.js";
import type { IconSystemOptions, StaticIconSystem } from "./types.js";

/** What a system's components are made from, wherever they run. */
export interface SystemDefinition {
  /** The defaults and tokens, beneath every provider. A Server Component sends them once a page. */
  base: Settings;
  adapters: readonly Adapter[] | undefined;
  /** The system's `name` and `icon`, unless the props or the providers' `icons` have the icon. */
  resolveName: (props: Settings, icons?: Settings["icons"]) => Settings | undefined;
  findIcon: typeof findIcon;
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
  Strict extends boolean,
  Components extends { Icon: IconType },
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color, Strict>,
  createComponents: (definition: SystemDefinition) => Components,
): Components & StaticIconSystem<Name, Alias, Variant, Size, Color, Strict> {
  const { aliases, variants, sizes, colors, defaults, derive, adapters } = options;
  const names = createNames(options);
  const listed = options.directional?.map((name) => [name, true] as const) ?? [];
  const directions = { ...Object.fromEntries(listed), ...directionsOf(options.icons) };
  const base = toLevel({ ...(defaults as Settings), variants, sizes, colors, derive, directions });

  const resolveName: SystemDefinition["resolveName"] = ({ name, icon }, icons) =>
    name != null && (lookUp(icons, name) ?? icon) == null ? names.resolve(name) : undefined;

  const directional = names.all.filter((name) => lookUp(directions, name));
  const opticalSizes = mapValues({ ...base.sizes }, (size) =>
    typeof size === "object" ? size : null,
  );

  const components = createComponents({
    base,
    adapters,
    resolveName,
    findIcon: (props, icons) => findIcon(resolveName(props, icons) ?? props, icons),
  });
  return {
    ...components,
    Icon: components.Icon as StaticIconSystem<Name, Alias, Variant, Size, Color, Strict>["Icon"],
    iconNames: names.all as readonly Name[],
    isIconName: (value): value is Name | Alias => typeof value === "string" && names.knows(value),
    vocabulary: {
      aliases: { ...aliases },
      variants: { ...iconWeights, ...variants },
      defaultVariant: base.weight ? undefined : (base.variant ?? "default"),
      sizes: mapValues({ ...SIZES, ...base.sizes }, plainSize),
      ...(Object.keys(opticalSizes).length > 0 && { opticalSizes }),
      ...(directional.length > 0 && { directional }),
      colors: { ...colors },
    },
  };
}
