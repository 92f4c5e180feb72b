import { BLANK } from "../draw/blank.js";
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
  const iconOptions = listen(options, preload);
  const icons = new Map<string, LazyIcon>();
  // A source for the load itself, whose failure belongs to no name.
  const whole = createSource({ deferred, chunk, pick: () => BLANK, options: iconOptions });

  async function preload(): Promise<boolean> {
    return (await whole.preload()) !== undefined;
  }

  function icon(name: string): LazyIcon {
    const known = icons.get(name);
    if (known) return known;
    const pick = (module: object) => pickNamed(module, name);
    const source = createSource({ deferred, chunk, pick, options: iconOptions, name });
    // Names may come from anywhere, so those that the module lacks are not kept.
    if (!chunk.module || pick(chunk.module)) icons.set(name, source);
    return source;
  }

  return { preload, icon };
}
