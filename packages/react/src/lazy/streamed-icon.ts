import type { Glyph } from "@iconlayer/core";
import { nearestDrawing, type Drawing } from "@iconlayer/core/internal";
import type { ReactElement } from "react";
import React from "react";
import { toGlyph } from "../read/to-glyph.js";
import type { DeferredProps } from "../draw/types.js";
import type { IconSource } from "../read/icon-source.js";
import { BLANK } from "../draw/blank.js";
import type { LazySource } from "./types.js";

/**
 * React keeps a provided value in `_currentValue` when it streams, and elsewhere in `renderToString`,
 * which cannot wait. Should that change, icons that have not loaded are sent as boxes.
 */
const Probe = /* @__PURE__ */ React.createContext<unknown>(0);

/** The browser hydrates a plain `<svg>`, so an icon that is rendered as a component goes inside one. */
function asSvg(icon: IconSource): IconSource {
  const glyph = toGlyph(icon);
  const tag = glyph && nearestDrawing(glyph, "regular")?.[0];
  if (!tag || tag === "svg") return icon;
  const regular = ["svg", {}, [React.Suspense, {}, [tag, { width: "100%", height: "100%" }]]];
  return { ...BLANK, weights: { regular: regular as unknown as Drawing } } satisfies Glyph;
}

/**
 * A lazy icon in server rendering. It has no Suspense boundary of its own, since React would then
 * send a box first and swap the icon in with a script.
 */
export function StreamedIcon({ Icon, props, source }: DeferredProps): ReactElement {
  const { read, preload, chunk, options } = source as LazySource;
  const loading = preload();
  const Draw = (): ReactElement => {
    const icon = read();
    return React.createElement(Icon, {
      ...props,
      icon: asSvg(icon ?? ((icon === null && options.fallback) || BLANK)),
    });
  };
  const Wait = (): ReactElement =>
    !chunk.module && (Probe as { _currentValue?: unknown })._currentValue === Draw
      ? React.createElement(React.lazy(() => loading.then(() => ({ default: Draw }))))
      : Draw();
  // A value of this render's own, because a finished stream leaves its last one behind.
  return React.createElement(Probe.Provider, { value: Draw }, React.createElement(Wait));
}
