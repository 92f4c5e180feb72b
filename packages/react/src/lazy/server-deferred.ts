import { createElement, type ReactElement } from "react";
import { after, type Eventually } from "../server/eventually.js";
import type { DeferredProps } from "../draw/types.js";
import type { IconSource } from "../read/icon-source.js";
import { BLANK } from "../draw/blank.js";
import type { LazySource } from "./types.js";

/** What a lazy icon stands for on the server, where `when` has no meaning: itself or its fallback. */
function settle({ peek, preload, options }: LazySource): Eventually<IconSource> {
  return peek() ?? preload().then((icon) => icon ?? options.fallback ?? BLANK);
}

/** Renders a lazy icon in a Server Component. The browser gets the drawing, and no chunk. */
export function ServerDeferred({ Icon, props, source }: DeferredProps): Eventually<ReactElement> {
  return after(settle(source as LazySource), (icon) => createElement(Icon, { ...props, icon }));
}
