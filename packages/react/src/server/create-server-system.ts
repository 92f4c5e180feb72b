import type { ElementType } from "react";
import { defineSystem } from "../system/define-system.js";
import type { IconSystem, IconSystemOptions } from "../system/types.js";
import { createServerIcon } from "./create-server-icon.js";
import { createServerProvider } from "./create-server-provider.js";
import { useIconTheme } from "./use-icon-theme.js";

/** A runtime's client references to the components that take their system as a prop. */
interface Boundary {
  SystemIcon: ElementType;
  SystemProvider: ElementType;
}

/** A system for Server Components. Its icons stay on the server, and each `<Icon>` sends its own. */
export function createServerSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color>,
  boundary: Boundary,
): IconSystem<Name, Alias, Variant, Size, Color> {
  return defineSystem(options, (system) => ({
    Icon: createServerIcon(boundary.SystemIcon, system),
    IconProvider: createServerProvider(boundary.SystemProvider, system),
    useIconTheme,
  }));
}
