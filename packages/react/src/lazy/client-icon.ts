import type { Settings } from "@iconlayer/core/internal";
import {
  createElement,
  Fragment,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
} from "react";
import { BLANK } from "../draw/blank.js";
import type { DeferredProps, IconProps, IconType } from "../draw/types.js";
import { componentOf } from "./component-of.js";
import { subscribe } from "./create-chunk.js";
import type { CatalogIconOptions, LazySource, LoadStatus } from "./types.js";
import { useServerDrawing } from "./use-server-drawing.js";
import { whenVisible } from "./when-visible.js";

/**
 * Props under which React hydrates an `<svg>` and leaves its drawing alone. Suspending would keep the
 * server's HTML too, but only until a parent or a context updates.
 */
const KEEP_CONTENT = {
  dangerouslySetInnerHTML: { __html: "" },
  suppressHydrationWarning: true,
  title: "",
  children: false,
  // Each of these would add a group.
  mirrored: false,
  directional: false,
  rotate: undefined,
  badge: false,
  slashed: false,
  spin: false,
};

/** Starts a load at its time. Returns what calls it off, if it can be. */
function schedule(
  load: () => void,
  when: CatalogIconOptions["when"],
  box: Element | null,
): (() => void) | undefined {
  if (when === "visible" && box) return whenVisible(box, load);
  if (when === "idle") (globalThis.requestIdleCallback ?? setTimeout)(load);
  else if (when !== "manual") load();
  return undefined;
}

/**
 * Draws an icon in the `<svg>` that is on the page. To add an element, React needs the node after it,
 * and a page translator may have replaced that text. So a component, which brings its own element, is
 * put before the `<svg>`, which then goes.
 */
function useSameBox(Icon: IconType, props: IconProps): ReactElement {
  const isComponent = componentOf(props.icon!) !== undefined;
  const [hasBox, setHasBox] = useState(!isComponent);
  useLayoutEffect(() => setHasBox(!isComponent), [isComponent]);
  const icon = createElement(Icon, props);
  return isComponent
    ? createElement(Fragment, null, icon, hasBox && createElement(Icon, { icon: BLANK }))
    : createElement(Fragment, null, null, icon);
}

/** A lazy icon in the browser: what the server drew or else the box, until the icon has loaded. */
export function ClientIcon({ Icon, props, source: given }: DeferredProps): ReactElement {
  const { chunk, name, options } = given as LazySource;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a catalog makes an equal source on each render
  const source = useMemo(() => given as LazySource, [chunk, name]);
  const status = useSyncExternalStore<LoadStatus | "hydrating">(
    subscribe,
    source.status,
    () => "hydrating",
  );
  const box = useRef<SVGSVGElement>(null);
  const { isKept, isOutdated, handOver } = useServerDrawing(source, status, props as Settings, box);
  const isSettled = (status === "loaded" || status === "failed") && !isKept && !handOver;
  useImperativeHandle(isSettled ? null : props.ref, () => box.current!, []);

  // The server's drawing cannot follow a change of weight, so that is no time to wait.
  const when = chunk.module || isOutdated ? "mount" : options.when;
  useEffect(() => schedule(source.preload, when, box.current), [source, when]);

  const iconProps: IconProps = isSettled
    ? { ...props, icon: source.peek() ?? options.fallback ?? BLANK }
    : { ...props, icon: handOver ?? BLANK, ref: box, ...(isKept && KEEP_CONTENT) };
  return useSameBox(Icon, iconProps);
}
