// compiled.ts under the `react-server` condition, with the same exports.
import * as boundary from "../compiled/boundary.js";
import type { IconType } from "../draw/types.js";
import { createServerIcon } from "../server/create-server-icon.js";
import { createServerSystem } from "../server/create-server-system.js";
import type { CreateIconSystem } from "../system/types.js";

export * from "./compiled-least.server.js";

export const StatefulIcon: IconType = /* @__PURE__ */ createServerIcon(boundary.StatefulIcon);
export const createIconSystem: CreateIconSystem = (options) =>
  createServerSystem(options, boundary.SystemIcon, boundary.SystemProvider);
