import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import type { ReactElement } from "react";
import React from "react";
import { useProviders } from "../theme/context.js";
import type { DeferredProps, IconProps } from "../draw/types.js";
import { BLANK } from "../draw/blank.js";
import { subscribe } from "./create-chunk.js";
import type { LazySource } from "./types.js";
import { whenVisible } from "./when-visible.js";

/**
 * Props under which React hydrates an `<svg>` and leaves its drawing alone. Suspending would keep the
 * server's HTML too, but only until a parent or a context updates.
 */
const KEEP = {
  dangerouslySetInnerHTML: { __html: "" },
  suppressHydrationWarning: true,
  title: "",
  children: false,
};

/** A lazy icon in the browser: what the server drew or else the box, until the icon has loaded. */
export function ClientIcon({ Icon, props, source }: DeferredProps): ReactElement {
  const { chunk, name, options } = source as LazySource;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a catalog makes an equal source on each render
  const { read, preload } = React.useMemo(() => source as LazySource, [chunk, name]);
  const icon = React.useSyncExternalStore<ReturnType<typeof read> | false>(
    subscribe,
    read,
    () => false,
  );
  const { variant, weight, strokeWidth, title } = mergeSettings(useProviders(), props as Settings);
  const look = [variant, weight, strokeWidth, title].join();
  const [server, setServer] = React.useState(icon === false && ([read, look] as const));
  const kept = !icon && server && server[0] === read;
  if (server && !kept) setServer(false);

  const box = React.useRef<SVGSVGElement>(null);
  const boxed = !icon && (icon !== null || kept);
  React.useImperativeHandle(boxed ? props.ref : null, () => box.current!, [kept]); // eslint-disable-line react-hooks/exhaustive-deps -- the element changes with its key

  // The server's drawing cannot follow a change of weight, so that is no time to wait.
  const when = chunk.module || (kept && server[1] !== look) ? "mount" : options.when;
  React.useEffect(() => {
    if (when === "visible" && box.current) return whenVisible(box.current, preload);
    if (when === "idle") (globalThis.requestIdleCallback ?? setTimeout)(preload);
    else if (when !== "manual") void preload();
  }, [preload, when, kept]);
  // A drawing outlasts a failure here, but a box that the server left empty gives way to the fallback.
  React.useEffect(() => {
    if (kept && !box.current?.querySelector(":not(title)")) setServer(false);
  }, [kept]);

  return React.createElement(Icon, {
    ...props,
    ...(boxed && { ref: box }),
    ...(kept && KEEP),
    // React does not know the server's attributes, so it could not remove them from that element.
    key: +kept,
    icon: icon || (!boxed && options.fallback) || BLANK,
  } as IconProps);
}
