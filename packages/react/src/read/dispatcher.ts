import {
  CONTEXT_STAND_IN,
  findDispatcher,
  withHooks,
  type Hooks,
} from "@iconlayer/adapters/internal";
import { React } from "../react-api.js";

const EMPTY_CACHE_SLOT = /* @__PURE__ */ Symbol.for("react.memo_cache_sentinel");

/** Hooks that only save work. The React Compiler adds one of them to components that use none. */
const CACHES: Hooks = {
  useMemoCache: (size: number) => Array(size).fill(EMPTY_CACHE_SLOT),
  useMemo: (create: () => unknown) => create(),
};

/** Looked up once, since `/static` asks on every render. */
let slot: ReturnType<typeof findDispatcher> | undefined;

/** Whether no render is under way, as when satori calls a component itself. */
export function isOutsideReact(): boolean {
  try {
    slot ??= findDispatcher(React);
    return slot.holder[slot.key] === null;
  } catch {
    return false;
  }
}

function hookThrows(): boolean {
  try {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- it is meant to fail
    React.useRef(null);
    return false;
  } catch {
    return true;
  }
}

/**
 * Runs `read` so that a hook throws, instead of joining the hooks of the component being rendered.
 * Only a context can be read, as a stand-in. `called` gets the name of each hook that was tried,
 * since a component may catch the error. If it stays empty, the result depends on no state.
 *
 * Under Preact, whose hooks ignore the dispatcher, `read` is not run during a render.
 */
export function withoutHooks<Result>(read: (called: Set<unknown>) => Result): Result | undefined {
  const called = new Set<unknown>();
  const hooks = new Proxy(CACHES, {
    get(caches, name) {
      if (caches[name]) return caches[name];
      called.add(name);
      if (name === "useContext") return () => CONTEXT_STAND_IN;
    },
  });
  return withHooks(React, hooks, () => {
    if (!hookThrows()) return undefined;
    called.clear();
    return read(called);
  });
}
