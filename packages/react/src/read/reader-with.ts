import type { Adapter } from "@iconlayer/adapters";
import { readData, withBuiltIns } from "@iconlayer/adapters/internal";
import { attachedGlyph } from "./as-glyph.js";
import { readComponent } from "./read-component.js";
import { remembering, type Reader } from "./to-glyph.js";

function createReader(adapters?: readonly Adapter[]): Reader {
  const all = withBuiltIns(adapters);
  // The compiler read its glyphs without a team's adapters.
  const attached = adapters?.length ? undefined : attachedGlyph;
  return remembering(
    (component) => attached?.(component) ?? readComponent(component, all),
    readData,
  );
}

const builtIn = /* @__PURE__ */ createReader();

/** The reader of every library, which tries a team's `adapters` before the built-in ones. */
export function readerWith(adapters?: readonly Adapter[]): Reader {
  return adapters ? createReader(adapters) : builtIn;
}
