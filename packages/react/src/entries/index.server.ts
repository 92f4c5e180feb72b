// index.ts under the `react-server` condition, with the same exports.
import type { IconProviderType, IconType } from "../draw/types.js";
import * as boundary from "../icon/boundary.js";
import { fullSteps } from "../icon/full-steps.js";
import { createServerIcon } from "../server/create-server-icon.js";
import { createServerProvider } from "../server/create-server-provider.js";
import { createServerSystem } from "../server/create-server-system.js";
import type { CreateIconSystem } from "../system/types.js";

export { iconWeights } from "@iconlayer/core";
export { defineIcon } from "../read/define-icon.js";
export { useIconTheme } from "../server/use-icon-theme.js";
export type * from "./public-types.js";

export const Icon: IconType = /* @__PURE__ */ createServerIcon(boundary.Icon, fullSteps);
export const IconProvider: IconProviderType = /* @__PURE__ */ createServerProvider(
  boundary.IconProvider,
);
export const createIconSystem: CreateIconSystem = (options) =>
  createServerSystem(options, boundary.Icon, boundary.IconProvider, fullSteps);
