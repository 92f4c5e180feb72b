import { createElement, useTransition, type ReactElement } from "react";
import type { DeferredProps } from "../draw/types.js";
import { ClientIcon } from "./client-icon.js";
import { StreamedIcon } from "./streamed-icon.js";

/** A server renderer may run where there is a document. It gives out one stub for all transitions. */
function useIsServerRender(): boolean {
  const [, startOne] = useTransition();
  const [, startAnother] = useTransition();
  return startOne === startAnother || !globalThis.document;
}

/** Renders a lazy icon outside Server Components. */
export function Deferred(props: DeferredProps): ReactElement {
  return createElement(useIsServerRender() ? StreamedIcon : ClientIcon, props);
}
