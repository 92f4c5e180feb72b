import type { ReactElement } from "react";
import { createElement } from "../react-api.js";
import type { DeferredIcon } from "../read/icon-source.js";
import type { IconRequest } from "./steps.js";

/** Hands a lazy or remote icon to the component that loads it. Undefined for any other source. */
export function drawDeferred(request: IconRequest): ReactElement | undefined {
  const { Icon, source, name, props, ref } = request;
  const deferred = (source as DeferredIcon | undefined)?.deferred;
  if (!deferred) return undefined;
  return createElement(deferred, {
    Icon,
    props: { ...props, ref, name: null, shownName: name },
    source,
  });
}
