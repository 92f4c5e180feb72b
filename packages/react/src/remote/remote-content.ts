"use client";

import { createElement, useImperativeHandle, useRef, type ReactNode } from "react";
import { BLANK } from "../draw/blank.js";
import type { DeferredProps } from "../draw/types.js";
import type { RemoteFile } from "./types.js";
import { useRemoteGlyph } from "./use-remote-glyph.js";

interface RemoteContentProps extends Omit<DeferredProps, "source"> {
  source: RemoteFile;
}

/** Inside the box, so that no placeholder can shift the page or lose the label. */
function centreInBox(placeholder: ReactNode): ReactNode {
  if (placeholder == null) return null;
  const style = { display: "grid", placeItems: "center", height: "100%" };
  return createElement(
    "foreignObject",
    { width: "100%", height: "100%" },
    createElement("span", { style }, placeholder),
  );
}

/** Draws a remote icon's box, glyph or fallback with the `Icon` that it is given. */
export function RemoteContent({ Icon, props, source }: RemoteContentProps): ReactNode {
  const box = useRef<SVGSVGElement>(null);
  const { glyph, error } = useRemoteGlyph(source, box);
  const showsFallback = error && source.fallback !== undefined;
  useImperativeHandle(showsFallback ? null : props.ref, () => box.current!, []);

  if (showsFallback) return source.fallback;
  if (glyph) return createElement(Icon, { ...props, ref: box, icon: glyph });
  // The icon's own children are in its units, which are unknown until it has loaded.
  const children = error ? null : centreInBox(source.placeholder);
  return createElement(Icon, { ...props, ref: box, icon: BLANK }, children);
}
