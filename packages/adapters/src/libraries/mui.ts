import type { Adapter } from "../adapter.js";
import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { isCapitalized } from "../names.js";
import { svgElement } from "../read/svg-element.js";

const CREATED_PROPS = ["data-testid", "ref", "color", "children"];

/**
 * `createSvgIcon` hands `SvgIcon` a test id, undefined in production, and the shapes. Any other use
 * of `SvgIcon` has props that only MUI can apply, as has a whole `<svg>` for a child.
 * The id is left out, so that a compiled or generated icon is the same in every build.
 */
export const readMui: Adapter = ({ type, props }) =>
  Object(type).muiName === "SvgIcon" &&
  "data-testid" in props &&
  Object.keys(props).every((name) => CREATED_PROPS.includes(name)) &&
  props.children.type !== "svg" && {
    regular: svgElement({
      viewBox: "0 0 24 24",
      fill: "currentColor",
      ...props,
      "data-testid": undefined,
    }),
  };

export const MUI_NAMES: CommonNames = {
  "person-*": "user-*",
  "remove-*": "minus-*",
  cancel: "circle-x",
  group: "users",
  "group-add": "users-plus",
  language: "globe",
  refresh: "rotate-cw",
  error: "circle-alert",
  apple: "apple-logo",
  x: "x-logo",
  camera: "aperture",
  list: "list-bullets",
  apps: "grip",
  badge: "id-badge",
  "menu-book": "book-open",
  forward: "arrow-big-right",
  message: "message-square-text",
  chat: "message-square-text",
  computer: "laptop",
  "library-books": "books",
  dashboard: "layout-dashboard",
};

export const mui: Library = {
  id: "mui",
  title: "MUI",
  package: "@mui/icons-material",
  renders: "styled",
  defaultSize: "1.5rem",
  className: { base: "MuiSvgIcon-root", kept: false },
  namingProps: ["titleAccess"],
  styling: {
    sizeProp: "fontSize",
    sizes: { inherit: "1em", small: "1.25rem", medium: "1.5rem", large: "2.1875rem" },
  },
  types: { icon: ["SvgIconComponent"], props: [] },

  icon(subpath) {
    const file = /^(?:\/esm)?\/([A-Z]\w*)(?:\.m?js)?$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/${file}`,
  commonJsPath: (file) => `${file}.js`,
  isIcon: (name) => isCapitalized(name) && name !== "SvgIconComponent",
  solidAtRest: true,
  naming: { commonNames: () => MUI_NAMES },
  styles: [
    { regular: "*Outlined", fill: "*", duotone: "*TwoTone" },
    // `FavoriteOutlined` is a solid heart. Such icons have their outline under another name.
    { regular: "*Border", fill: "*", duotone: "*TwoTone" },
    { regular: "*BorderOutlined", fill: "*", duotone: "*TwoTone" },
    { regular: "*Outline", fill: "*", duotone: "*TwoTone" },
  ],
  fills: [
    [/^AccessTime(Outlined)?$/, "AccessTimeFilled"],
    // A clipboard, where `Inventory` is a box.
    [/^InventoryOutlined$/],
  ],
  repeatsDrawings: true,
};
