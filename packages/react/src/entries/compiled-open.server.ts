// compiled-open.ts under the `react-server` condition, with the same exports.
import * as boundary from "../compiled/open-boundary.js";
import type { IconType } from "../draw/types.js";
import { createServerIcon } from "../server/create-server-icon.js";

export const Icon: IconType = /* @__PURE__ */ createServerIcon(boundary.StatefulIcon);
export const StatefulIcon: IconType = Icon;
