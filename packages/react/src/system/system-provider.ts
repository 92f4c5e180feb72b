import { lookUp, type Settings } from "@iconlayer/core/internal";
import { createElement, type ReactElement } from "react";
import { useProviders } from "../theme/context.js";
import { IconProvider } from "../theme/icon-provider.js";
import type { IconProviderProps } from "../draw/types.js";
import type { SystemData } from "./system-data.js";

const TOKEN_MAPS = [
  ["variant", "variants"],
  ["size", "sizes"],
  ["color", "colors"],
  ["secondaryColor", "colors"],
] as const;

/**
 * A provider that also defines the system's tokens that it uses, where no provider has, because
 * icons of other systems share the context and would not know them.
 */
export function SystemProvider({
  system,
  ...props
}: Settings & { system: SystemData }): ReactElement {
  const outer = useProviders();
  for (const [setting, map] of TOKEN_MAPS) {
    const token = props[setting];
    const value = lookUp<unknown>(system.base[map], token);
    const given =
      lookUp<unknown>(props[map], token) ??
      (props.reset ? undefined : lookUp<unknown>(outer[map], token));
    if (value != null && given == null)
      (props as Settings)[map as string] = { ...props[map], [token!]: value };
  }
  return createElement(IconProvider, props as IconProviderProps);
}
