import {
  callComponent,
  onlySpreadsContext,
  READING_PROPS,
  readWith,
} from "@iconlayer/adapters/internal";
import type { BuiltInAdapter } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { withoutHooks } from "./dispatcher.js";
import { followClassName } from "./under-class-name.js";

function readOnce(
  component: unknown,
  adapters: readonly BuiltInAdapter[],
  props: object,
): Glyph | undefined {
  try {
    return withoutHooks((called) => {
      const element = callComponent(component, props);
      if (called.has("useContext") && onlySpreadsContext(element)) called.delete("useContext");
      const glyph = readWith(adapters, element, component);
      return called.size === 0 ? glyph : undefined;
    });
  } catch {
    // It has hooks, handlers or components inside, or is lazy, a class or a client reference.
  }
}

/** A component's glyph, if its drawing depends on nothing that can change. */
export function readComponent(
  component: unknown,
  adapters: readonly BuiltInAdapter[],
): Glyph | undefined {
  let takesProps = false;
  const watched = new Proxy(READING_PROPS, {
    get(props, name) {
      takesProps = true;
      return Reflect.get(props, name);
    },
  });
  const glyph = readOnce(component, adapters, watched);
  const drawing = glyph?.weights.regular;
  if (takesProps && drawing?.[1].className) {
    followClassName(
      drawing,
      (className) =>
        readOnce(component, adapters, { ...READING_PROPS, className })?.weights.regular,
    );
  }
  return glyph;
}
