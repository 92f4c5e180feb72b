import type { Library } from "../library.js";

export const radix: Library = {
  id: "radix",
  title: "Radix",
  package: "@radix-ui/react-icons",
  renders: "svg",
  defaultSize: 15,

  isIcon: (name) => /^[A-Z]\w*Icon$/.test(name),
  affixes: /Icon$/,
  styles: [{ regular: "*Icon", fill: "*FilledIcon" }],

  markup: {
    ownProps: [],
    erasable: ["fill"],
    color: "shapes",
  },
};
