import { createStaticIcon } from "../draw/create-static-icon.js";
import { defineSystem, type DrawingSteps } from "./define-system.js";
import type { IconSystemOptions, StaticIconSystem } from "./types.js";

/** A system whose `Icon` reads no provider, and so needs no client code. */
export function createStaticSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color>,
  steps: DrawingSteps,
): StaticIconSystem<Name, Alias, Variant, Size, Color> {
  return defineSystem(options, ({ data, findSource }) => ({
    Icon: createStaticIcon({ ...steps, useTheme: () => data.base, findSource }),
  }));
}
