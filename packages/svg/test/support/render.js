import { createRequire } from "node:module";
import { instantiate, rootAttributes, scopeIds, withStrokes } from "@iconlayer/core/internal";

const load = (base) => {
  const require = createRequire(new URL(base, import.meta.url));
  return { ...require("react"), ...require("react-dom/server") };
};

export const reacts = {
  18: load("../../../../tooling/react-18/package.json"),
  19: load("../../package.json"),
};

let instances = 0;

/** Server-renders a glyph by Icon's steps. Icon itself depends on this package, so it is not here. */
export function render(glyph, settings = {}, { createElement, renderToString } = reacts[19]) {
  const prefix = `i${instances++}_`;
  const [drawing] = Object.values(glyph.weights);
  const { props } = instantiate(
    scopeIds(withStrokes(drawing, settings), () => prefix),
    createElement,
  );
  return renderToString(createElement("svg", rootAttributes(props, settings, settings)));
}

/** A reference that found the first element with its id would find one that is not drawn. */
export const afterHiddenCopy = (glyph, settings, react) =>
  `<span hidden>${render(glyph, {}, react)}</span>${render(glyph, settings, react)}`;
