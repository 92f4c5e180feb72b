import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";

export const RADIX_NAMES: CommonNames = {
  person: "user",
  "pencil-1": "pencil",
  "pencil-2": "square-pen",
  reload: "rotate-cw",
  reset: "undo-2",
  "share-2": "share-up",
  exit: "log-out",
  size: "maximize-2",
  dashboard: "layout-dashboard",
  box: "square",
};

export const radix: Library = {
  id: "radix",
  title: "Radix",
  package: "@radix-ui/react-icons",
  renders: "svg",
  defaultSize: 15,

  isIcon: (name) => /^[A-Z]\w*Icon$/.test(name),
  affixes: /Icon$/,
  naming: { commonNames: () => RADIX_NAMES },
  styles: [{ regular: "*Icon", fill: "*FilledIcon" }],

  markup: {
    ownProps: [],
    erasable: ["fill"],
    color: "shapes",
  },
};
