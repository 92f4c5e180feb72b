import type { IconComponent, IconSource } from "../read/icon-source.js";
import { createChunk } from "./create-chunk.js";
import { createSource } from "./create-source.js";
import { listen } from "./listen.js";
import { pickNamed } from "./pick-icon.js";
import type { LazyGroup, LazyIcon, LazyOptions } from "./types.js";

type IconKeys<Map> = { [Key in keyof Map]: Map[Key] extends IconSource ? Key : never }[keyof Map];

/** The names of a module's icons: its exports, and the keys of a map that it exports as default. */
export type GroupNames<Module> = string &
  (IconKeys<Module> | (Module extends { default: infer Map } ? IconKeys<Map> : never));

export function makeLazyGroup(
  deferred: IconComponent,
  load: () => Promise<object>,
  options: LazyOptions = {},
): LazyGroup {
  const chunk = createChunk(load);
  // One source for the load itself, whose failure belongs to no name.
  const whole = createSource(deferred, chunk, (module) => module as IconSource, options as object);
  const preload = async (): Promise<boolean> => !!(await whole.preload());
  const rest = listen(options, preload);
  const icons = new Map<string, LazyIcon>();
  return {
    preload,
    icon(name) {
      const icon =
        icons.get(name) ??
        createSource(deferred, chunk, (module) => pickNamed(module, name), rest, name);
      // Names may come from anywhere, so those that the module lacks are not kept.
      if (!chunk.module || pickNamed(chunk.module, name)) icons.set(name, icon);
      return icon;
    },
  };
}
