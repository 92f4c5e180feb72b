import { nameOfIcon } from "@iconlayer/adapters/internal";
import { mergeSettings, STATES, type Settings } from "@iconlayer/core/internal";
import type { IconRequest } from "../draw/steps.js";

/** Set on the global object by `identifyIcons`, so that it reaches every copy of the runtime. */
export const IDENTIFY_ALL: unique symbol = /* @__PURE__ */ Symbol.for("iconlayer.identify");

/** Under the setting `identify`, adds to an icon's props the attributes that tell what it shows. */
export function identify(request: IconRequest): void {
  const { props, theme, name, source } = request;
  if (!(props.identify ?? theme.identify ?? Reflect.get(globalThis, IDENTIFY_ALL))) return;
  const { variant, weight, states } = mergeSettings(theme, props);
  const attributes: Settings = {
    // A name that nothing is drawn for must not pass for its icon.
    "data-icon-name": source ? name || nameOfIcon(source) : undefined,
    "data-icon-variant": weight ? undefined : variant || "default",
    "data-icon-weight": weight,
  };
  for (const state of STATES) {
    if (states && states[state]) attributes[`data-icon-variant-${state}`] = states[state];
  }
  request.props = mergeSettings(attributes, props);
}
