import type { Check } from "../facts/file-facts.js";
import type { FileRule } from "../rule-list.js";
import { directRender } from "./direct-render.js";
import { deprecatedIcon, missingIcon } from "./library-names.js";
import { outsideSystem } from "./outside-system.js";
import { rawSize } from "./raw-size.js";
import { rawWeight } from "./raw-weight.js";
import { serverImport, serverProp, serverRender } from "./server-components.js";
import { deprecatedName, unknownName } from "./system-names.js";
import { textDirection } from "./text-direction.js";
import { unknownToken } from "./unknown-token.js";
import { unnamedControl } from "./unnamed-control.js";
import { unusedImport } from "./unused-import.js";
import { dynamicRoot, exportStar, namespaceAccess } from "./whole-library.js";

export const CHECKS: Record<FileRule, Check> = {
  "unnamed-control": unnamedControl,
  "unknown-name": unknownName,
  "unknown-token": unknownToken,
  "deprecated-name": deprecatedName,
  "missing-icon": missingIcon,
  "deprecated-icon": deprecatedIcon,
  "unused-import": unusedImport,
  "namespace-access": namespaceAccess,
  "dynamic-root": dynamicRoot,
  "export-star": exportStar,
  "server-import": serverImport,
  "server-prop": serverProp,
  "server-render": serverRender,
  "outside-system": outsideSystem,
  "direct-render": directRender,
  "raw-size": rawSize,
  "raw-weight": rawWeight,
  "text-direction": textDirection,
};
