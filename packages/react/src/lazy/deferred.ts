import { createElement, useTransition, type ReactElement } from "react";
import type { DeferredProps } from "../types.js";
import { ClientIcon } from "./client-icon.js";
import { StreamedIcon } from "./streamed-icon.js";

/** Renders a lazy icon outside Server Components. */
export function Deferred(props: DeferredProps): ReactElement {
  // A server renderer may run where there is a document. It gives out one stub for all transitions.
  const server = useTransition()[1] === useTransition()[1] || !globalThis.document;
  return createElement(server ? StreamedIcon : ClientIcon, props);
}
