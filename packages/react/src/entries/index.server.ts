// The root entry under the `react-server` condition. It has the same exports as index.ts.
import { createServerIcon } from "../server/create-server-icon.js";
import { createServerProvider } from "../server/create-server-provider.js";
import type { IconProviderType, IconType } from "../draw/types.js";

export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "../read/define-icon.js";
export type * from "./public-types.js";
export { createIconSystem } from "../server/create-icon-system.js";
export { useIconTheme } from "../server/use-icon-theme.js";

export const Icon: IconType = /* @__PURE__ */ createServerIcon({});
export const IconProvider: IconProviderType = /* @__PURE__ */ createServerProvider({});
