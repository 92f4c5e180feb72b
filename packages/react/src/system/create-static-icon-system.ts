import { createIcon } from "../draw/create-icon.js";
import { skipAsync } from "../components/static-icon.js";
import { createReader } from "../read/to-glyph.js";
import { createNames } from "./create-names.js";
import { findInSystem, pickInSystem, toSystemData } from "./system-data.js";
import type { CreateStaticIconSystem, IconSystemOptions } from "./types.js";

/** Declares a team's icons and tokens once. Its `Icon` reads no provider and needs no client code. */
export const createIconSystem = ((options: IconSystemOptions) => {
  const system = toSystemData(options);
  const names = createNames(options);

  return {
    Icon: createIcon(
      () => system.base,
      skipAsync(createReader(options.adapters)),
      (glyph, weight) => pickInSystem(system, glyph, weight),
      undefined,
      (settings) => findInSystem(names, settings),
    ),
    iconNames: names.iconNames,
    isIconName: names.isIconName,
  };
}) as unknown as CreateStaticIconSystem;
