import type { IconComponent, IconSource } from "../read/icon-source.js";
import { createChunk } from "./create-chunk.js";
import { createSource } from "./create-source.js";
import { listen } from "./listen.js";
import { pickDefault } from "./pick-icon.js";
import type { LazyIcon, LazyOptions } from "./types.js";

export type IconLoader = () => Promise<IconSource | { default: IconSource }>;

export function makeLazyIcon(
  deferred: IconComponent,
  load: IconLoader,
  options: LazyOptions = {},
): LazyIcon {
  const icon: LazyIcon = createSource({
    deferred,
    chunk: createChunk(load),
    pick: pickDefault,
    options: listen(options, () => icon.preload()),
  });
  return icon;
}
