import type { ReactElement } from "react";
import React from "react";
import type { DeferredProps } from "../draw/types.js";
import { ClientIcon } from "./client-icon.js";
import { StreamedIcon } from "./streamed-icon.js";

/** Renders a lazy icon outside Server Components. */
export function Deferred(props: DeferredProps): ReactElement {
  // A server renderer may run where there is a document. It gives out one stub for all transitions.
  const server = React.useTransition()[1] === React.useTransition()[1] || !globalThis.document;
  return React.createElement(server ? StreamedIcon : ClientIcon, props);
}
