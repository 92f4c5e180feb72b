import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import type { ReactElement } from "react";
import { React } from "../react-api.js";
import { ThemeContext, useProviders } from "./context.js";
import { same } from "./same.js";
import { toLevel } from "./to-level.js";
import type { IconProviderProps } from "../draw/types.js";

/** Themes the icons under it. What it does not set comes from the providers above. */
export const IconProvider = (props: IconProviderProps): ReactElement => {
  const { system = {}, reset } = props as Settings;
  const outer = useProviders();
  const merged = mergeSettings(
    mergeSettings(system, reset ? {} : outer),
    toLevel(props as Settings),
  );
  // Only a cache of an equal value, so a render that React throws away does no harm.
  const latest = React.useRef(merged);
  if (!same(latest.current, merged)) latest.current = merged;
  return React.createElement(ThemeContext.Provider, { value: latest.current }, props.children);
};
