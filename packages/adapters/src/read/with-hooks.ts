/** Stand-ins for React's hooks, by name. A hook that has none throws. */
export type Hooks = Readonly<Record<string | symbol, unknown>>;

/**
 * Where React keeps the dispatcher, the object that its hooks call. It has no public way to reach
 * that, and this is the only use of its internals. Throws if they are gone.
 */
export function findDispatcher(react: object): { holder: Record<string, unknown>; key: string } {
  const name = Object.keys(react).find((key) => key.includes("_INTERNALS_"));
  const internals = Reflect.get(react, name!);
  const inReact18 = internals.ReactCurrentDispatcher;
  return inReact18 ? { holder: inReact18, key: "current" } : { holder: internals, key: "H" };
}

/**
 * Runs `read` with `hooks` in the place of React's own, so that a component can be called outside
 * a render, or without joining the hooks of the one being rendered.
 */
export function withHooks<Result>(react: object, hooks: Hooks, read: () => Result): Result {
  const { holder, key } = findDispatcher(react);
  const dispatcher = holder[key];
  holder[key] = hooks;
  try {
    return read();
  } finally {
    holder[key] = dispatcher;
  }
}
