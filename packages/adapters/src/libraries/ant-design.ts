import type { Adapter, IconElement } from "../adapter.js";
import type { Library } from "../library.js";
import type { CommonNames } from "../naming.js";
import { svgElement } from "../read/svg-element.js";

interface AntNode {
  tag: string;
  attrs: Record<string, string>;
  children?: AntNode[];
}

/** Stands for a two-tone icon's second colour, which Ant makes by lightening the first. */
const TINT = "tint";
const TINTED = { fill: "currentColor", opacity: 0.15 };

function toElement({ tag, attrs, children }: AntNode): IconElement {
  const props: Record<string, unknown> = { children: children?.map(toElement) };
  for (const name in attrs) {
    props[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = attrs[name];
  }
  return { type: tag, props: attrs.fill === TINT ? { ...props, ...TINTED } : props };
}

/**
 * Ant hands a definition to the component that styles it. The loading icon is left to that
 * component, whose style sheet makes it spin.
 */
export const readAntDesign: Adapter = ({ props: { icon: definition } }) => {
  if (!definition?.theme || definition.name === "loading") return;
  const { icon } = definition;
  const root = toElement(typeof icon === "function" ? icon("currentColor", TINT) : icon);
  return { regular: svgElement({ fill: "currentColor", ...root.props }) };
};

const ICON_NAME = /^[A-Z]\w*(Outlined|Filled|TwoTone)$/;

export const ANT_NAMES: CommonNames = {
  "close-*": "x-*",
  apple: "apple-logo",
  windows: "windows-logo",
  medium: "medium-logo",
  x: "x-logo",
  up: "chevron-up",
  down: "chevron-down",
  left: "chevron-left",
  right: "chevron-right",
  more: "ellipsis-vertical",
  edit: "pencil-line",
  global: "globe",
  environment: "map-pin",
  appstore: "layout-grid",
  dashboard: "gauge",
  thunderbolt: "zap",
  stop: "ban",
  question: "question-mark",
  "share-alt": "share-nodes",
  notification: "megaphone",
};

export const antDesign: Library = {
  id: "ant",
  title: "Ant Design",
  package: "@ant-design/icons",
  renders: "styled",
  defaultSize: "1em",
  className: { base: "anticon", kept: false },
  namesItself: true,
  provider: "IconProvider",

  set: (subpath) => (/^(\/(es|lib)(\/icons)?)?$/.test(subpath) ? "" : undefined),
  icon(subpath) {
    const file = /^(?:\/(?:es|lib)\/icons)?\/(\w+)(?:\.js)?$/.exec(subpath)?.[1];
    return file && ICON_NAME.test(file) ? { set: "", file } : undefined;
  },
  iconPath: (_, file) => `/${file}`,
  commonJsPath: (file) => `lib/icons/${file}.js`,
  isIcon: (name) => ICON_NAME.test(name),
  naming: { commonNames: () => ANT_NAMES },
  styles: [{ regular: "*Outlined", fill: "*Filled", duotone: "*TwoTone" }],
};
