import React from "react";

type Slot = { H?: unknown; ReactCurrentDispatcher?: { current: unknown } } | undefined;

/** Whether React has no dispatcher, so that a hook would throw. */
export function isOutsideReact(): boolean {
  const slot = Object.entries(React).find(([key]) => key.includes("_INTERNALS_"))?.[1] as Slot;
  return slot?.H === null || slot?.ReactCurrentDispatcher?.current === null;
}
