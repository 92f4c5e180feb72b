import type { Library } from "../library.js";

export const remix: Library = {
  id: "remix",
  title: "Remix",
  package: "@remixicon/react",
  renders: "svg",
  defaultSize: 24,
  className: { base: "remixicon", kept: true },
  types: { icon: ["RemixiconComponentType"], props: [] },

  isIcon: (name) => /^Ri[A-Z\d]/.test(name),
  affixes: /^Ri/,
  styles: [{ regular: "Ri*Line", fill: "Ri*Fill" }],

  markup: {
    ownProps: ["size"],
    erasable: ["fill"],
    color: "fill",
  },
};
