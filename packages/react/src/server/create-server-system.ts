import type { ElementType } from "react";
import type { EntrySteps } from "../draw/steps.js";
import { defineSystem } from "../system/define-system.js";
import type { IconSystem, IconSystemOptions } from "../system/types.js";
import { createServerIcon } from "./create-server-icon.js";
import { createServerProvider } from "./create-server-provider.js";
import { useIconTheme } from "./use-icon-theme.js";

/**
 * A system for Server Components. Its icons stay on the server, and each `<Icon>` sends its own.
 *
 * The client references are passed one by one, since Next.js on webpack drops a boundary's exports
 * that it does not see named.
 */
export function createServerSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
  Strict extends boolean,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color, Strict>,
  ClientIcon: ElementType,
  ClientProvider: ElementType,
  entry: EntrySteps,
): IconSystem<Name, Alias, Variant, Size, Color, Strict> {
  return defineSystem(options, (system) => ({
    Icon: createServerIcon(ClientIcon, entry, system),
    IconProvider: createServerProvider(ClientProvider, system),
    useIconTheme,
  }));
}
