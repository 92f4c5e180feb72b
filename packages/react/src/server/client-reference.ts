import type { DeferredIcon, IconComponent } from "../read/icon-source.js";

const CLIENT_REFERENCE = Symbol.for("react.client.reference");

/** Whether a value comes from a "use client" file. Reading any other property of one throws. */
export function isClientReference(value: unknown): boolean {
  return (value as { $$typeof?: symbol } | undefined)?.$$typeof === CLIENT_REFERENCE;
}

/** The component that renders a deferred icon, if the source is one. */
export function deferredOf(source: unknown): IconComponent | undefined {
  return isClientReference(source) ? undefined : (source as DeferredIcon | undefined)?.deferred;
}

/** The same for a lazy icon, which loads on the server. A remote one loads in the browser. */
export function serverDeferredOf(source: unknown): IconComponent | undefined {
  const deferred = deferredOf(source);
  return isClientReference(deferred) ? undefined : deferred;
}
