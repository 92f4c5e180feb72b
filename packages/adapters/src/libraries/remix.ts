import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";

export const REMIX_NAMES: CommonNames = {
  apple: "apple-logo",
  meta: "meta-logo",
  medium: "medium-logo",
  steam: "steam-logo",
  threads: "threads-logo",
  windows: "windows-logo",
  group: "users",
  notification: "bell",
  "notification-2": "bell-2",
  "notification-3": "bell-3",
  "close-*": "x-*",
  "share-box": "external-link",
  links: "link",
  "code-s-slash": "code-xml",
  global: "globe",
  flashlight: "zap",
};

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
  naming: { commonNames: () => REMIX_NAMES },
  styles: [{ regular: "Ri*Line", fill: "Ri*Fill" }],

  markup: {
    ownProps: ["size"],
    erasable: ["fill"],
    color: "fill",
  },
};
