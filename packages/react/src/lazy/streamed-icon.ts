import type { Drawing } from "@iconlayer/core/internal";
import { createContext, createElement, lazy, Suspense, type ReactElement } from "react";
import { BLANK } from "../draw/blank.js";
import type { DeferredProps } from "../draw/types.js";
import type { IconSource } from "../read/icon-source.js";
import { componentOf } from "./component-of.js";
import type { LazySource } from "./types.js";

const Probe = /* @__PURE__ */ createContext<unknown>(null);

/**
 * React keeps a provided value in `_currentValue` when it streams, and elsewhere in `renderToString`,
 * which cannot wait. Should that change, icons that have not loaded are sent as boxes.
 */
function isStreaming(provided: unknown): boolean {
  return "_currentValue" in Probe && Probe._currentValue === provided;
}

/** A drawing's tag may be any element type, as long as the drawing is not stored. */
function inBoundary(boundary: unknown, content: Drawing): Drawing {
  return ["svg", {}, [boundary as string, {}, content]];
}

/** The browser hydrates a plain `<svg>`, so an icon that is rendered as a component goes inside one. */
function asSvg(icon: IconSource): IconSource {
  const root = componentOf(icon);
  if (!root) return icon;
  // Suspense keeps a component that throws from failing the stream.
  const regular = inBoundary(Suspense, [root, { width: "100%", height: "100%" }]);
  return { iconlayer: 1, weights: { regular } };
}

function current({ peek, status, options }: LazySource): IconSource {
  const icon = status() === "failed" ? options.fallback : peek();
  return icon ?? BLANK;
}

/**
 * A lazy icon in server rendering. It has no Suspense boundary of its own, since React would then
 * send a box first and swap the icon in with a script.
 */
export function StreamedIcon({ Icon, props, source: given }: DeferredProps): ReactElement {
  const source = given as LazySource;
  const loading = source.preload();
  // A value of this render's own, because a finished stream leaves its last one behind.
  const marker = {};

  function Draw(): ReactElement {
    return createElement(Icon, { ...props, icon: asSvg(current(source)) });
  }

  function WaitAndDraw(): ReactElement {
    if (source.chunk.module || !isStreaming(marker)) return Draw();
    return createElement(lazy(() => loading.then(() => ({ default: Draw }))));
  }

  return createElement(Probe.Provider, { value: marker }, createElement(WaitAndDraw));
}
