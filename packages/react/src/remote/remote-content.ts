"use client";

import type { ReactNode } from "react";
import { BLANK } from "../draw/blank.js";
import React from "react";
import type { DeferredProps } from "../draw/types.js";
import type { RemoteSource } from "./types.js";
import { useRemoteGlyph } from "./use-remote-glyph.js";

interface RemoteContentProps extends Omit<DeferredProps, "source"> {
  source: Omit<RemoteSource, "deferred">;
}

/** Draws a remote icon's box, glyph or fallback with the `Icon` that it is given. */
export function RemoteContent({ Icon, props, source }: RemoteContentProps): ReactNode {
  const { placeholder, fallback } = source;
  const box = React.useRef<SVGSVGElement>(null);
  const { glyph, error } = useRemoteGlyph(source, box);
  const replaced = error && fallback !== undefined;
  React.useImperativeHandle(replaced ? null : props.ref, () => box.current!, []);

  if (replaced) return fallback;
  // Inside the box, so that no placeholder can shift the page or lose the label.
  const waiting =
    !error &&
    placeholder != null &&
    React.createElement(
      "foreignObject",
      { width: "100%", height: "100%" },
      React.createElement(
        "span",
        { style: { display: "grid", placeItems: "center", height: "100%" } },
        placeholder,
      ),
    );
  // The icon's own children are in its units, which are unknown until it has loaded.
  return React.createElement(
    Icon,
    { ...props, ref: box, icon: glyph ?? BLANK },
    glyph ? props.children : waiting,
  );
}
