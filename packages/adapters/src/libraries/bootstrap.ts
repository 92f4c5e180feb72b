import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { isCapitalized, pascalCase } from "../names.js";

export const BOOTSTRAP_NAMES: CommonNames = {
  "person-*": "user-*",
  list: "menu",
  "dash-*": "minus-*",
  apple: "apple-logo",
  meta: "meta-logo",
  medium: "medium-logo",
  steam: "steam-logo",
  threads: "threads-logo",
  windows: "windows-logo",
  signal: "signal-logo",
  nut: "hex-nut",
  "code-slash": "code-xml",
  chat: "message-circle",
  book: "book-open",
  grid: "layout-grid",
  sliders: "sliders-horizontal",
  "box-arrow-up": "share-up",
  info: "info-letter",
  question: "question-mark",
  filter: "list-filter",
};

export const bootstrap: Library = {
  id: "bootstrap",
  title: "Bootstrap",
  package: "react-bootstrap-icons",
  renders: "svg",
  defaultSize: "1em",
  className: { base: "bi", kept: true },
  types: { icon: ["Icon"], props: ["IconProps"] },

  icon(subpath) {
    const file = /^\/dist\/icons\/([a-z\d-]+)(?:\.js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/dist/icons/${file}`,
  hasBundle: true,
  nameOf: (file) => pascalCase(file).replace(/^\d/, "Icon$&"),
  isIcon: (name) => isCapitalized(name) && !/^Icon(Props)?$/.test(name),
  affixes: /^Icon(?=\d)/,
  naming: { commonNames: () => BOOTSTRAP_NAMES },
  styles: [{ regular: "*", fill: "*Fill" }],
  // `PersonDashFill` is an older drawing, without the disc that `PersonDash` and `PersonFillDash` have.
  fills: [[/^(Building|Database|Person|Shield)(.+)$/, "$1Fill$2"]],

  markup: {
    ownProps: ["size"],
    takesTitle: true,
    erasable: ["fill"],
    color: "fill",
  },
};
