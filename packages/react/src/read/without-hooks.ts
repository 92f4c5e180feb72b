import React from "react";

type Slot = Record<string, unknown> & { ReactCurrentDispatcher?: Slot };

/**
 * Runs `read` so that any hook it calls throws, instead of joining the hooks of the component being
 * rendered. That proves in one call that an icon depends on no state, so its drawing can be kept.
 * React has no public way to do this. If it moves its dispatcher, this throws, and icons are
 * rendered as components.
 */
export const withoutHooks = <Result>(read: () => Result): Result => {
  const internals = (React as unknown as Record<string, Slot>)[
    Object.keys(React).find((key) => /_INTERNALS_/.test(key))!
  ]!;
  const slot = internals.ReactCurrentDispatcher ?? internals;
  const key = slot === internals ? "H" : "current";
  const dispatcher = slot[key];
  // The React Compiler adds this one hook to components that use none.
  slot[key] = {
    useMemoCache: (size: number) => Array(size).fill(Symbol.for("react.memo_cache_sentinel")),
  };
  try {
    return read();
  } finally {
    slot[key] = dispatcher;
  }
};
