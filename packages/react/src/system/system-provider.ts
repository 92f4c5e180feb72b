import { lookUp, type Settings } from "@iconlayer/core/internal";
import { createElement, type ReactElement } from "react";
import type { IconProviderProps, Vocabulary } from "../draw/types.js";
import { useProviders } from "../theme/context.js";
import { IconProvider } from "../theme/icon-provider.js";
import type { SystemData } from "./define-system.js";

type TokenMap = "variants" | "sizes" | "colors";

interface SystemProviderProps extends IconProviderProps<Vocabulary> {
  system: SystemData;
}

/**
 * A provider that also defines the system's tokens that it uses, where no provider has, because
 * icons of other systems share the context and would not know them.
 */
export function SystemProvider({ system, ...props }: SystemProviderProps): ReactElement {
  const providers = useProviders();
  const outer: Settings = props.reset ? {} : providers;

  function withTokens(map: TokenMap, used: (string | number | undefined)[]) {
    let tokens: Readonly<Record<string, unknown>> | undefined = props[map];
    for (const token of used) {
      const value = lookUp<unknown>(system.base[map], token);
      const given = lookUp(tokens, token) ?? lookUp<unknown>(outer[map], token);
      if (value != null && given == null) tokens = { ...tokens, [token!]: value };
    }
    return tokens;
  }

  const stateVariants = Object.values(props.states ?? {}).filter((variant) => variant !== false);
  return createElement(IconProvider, {
    ...props,
    variants: withTokens("variants", [props.variant, ...stateVariants]),
    sizes: withTokens("sizes", [props.size]),
    colors: withTokens("colors", [props.color, props.secondaryColor]),
  } as IconProviderProps);
}
