import { callComponent, readData, readElement, withHooks } from "@iconlayer/adapters/internal";
import type { Hooks, Library } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";

/** What hooks come to for an icon that stands under no provider and is never mounted. */
const UNMOUNTED: Hooks = {
  useContext: (context: { _currentValue: unknown }) => context._currentValue,
  useMemo: (create: () => unknown) => create(),
  useInsertionEffect() {},
};

/** Some icons warn that they are deprecated when called, which is no news for a tool's user. */
function quietly<Result>(read: () => Result): Result {
  const { warn } = console;
  console.warn = () => {};
  try {
    return read();
  } finally {
    console.warn = warn;
  }
}

/** A library's export as a glyph. `require` is the library's, whose React it must be called with. */
export function readIcon(
  icon: unknown,
  library: Library,
  require: NodeJS.Require,
): Glyph | undefined {
  if (library.renders === "data") return readData(icon);
  const adapters = library.toolAdapter && [library.toolAdapter];
  const read = () => quietly(() => readElement(callComponent(icon), adapters, icon));
  try {
    return library.readsContext ? withHooks(require("react"), UNMOUNTED, read) : read();
  } catch {
    // The library has changed its inside, and the runtime will render it as a component.
  }
}
