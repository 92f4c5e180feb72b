import type { Library } from "../library.js";
import { svgElement } from "../read/svg-element.js";

/** The runtime renders these as components, since they style and flip themselves through contexts. */
export const fluent: Library = {
  id: "fluent",
  title: "Fluent",
  package: "@fluentui/react-icons",
  renders: "styled",
  // An icon with a size in its name, such as `Heart24Regular`, has that size.
  defaultSize: "1em",
  className: { base: "fui-Icon", kept: true },
  provider: "IconDirectionContextProvider",
  types: { icon: ["FluentIcon"], props: ["FluentIconsProps"] },
  readsContext: true,
  toolAdapter: ({ type, props: { viewBox, fill, children } }) =>
    type === "svg" && children && { regular: svgElement({ viewBox, fill, children }) },

  set: (subpath) => (/^((\/lib)?\/svg)?$/.test(subpath) ? "" : undefined),
  icon(subpath) {
    const file = /^(?:\/lib\/atoms)?\/svg\/([a-z\d-]+)$/.exec(subpath)?.[1];
    return file ? { set: "", file } : undefined;
  },
  moduleExports: ["*"],
  isIcon: (name) => /^[A-Z]\w*(Regular|Filled|Light|Color)$/.test(name),
  styles: [{ regular: "*Regular", light: "*Light", fill: "*Filled" }],
  // Their filled style is only the sand, or the part of a star, to be laid over the regular one.
  fills: [
    [/^Hourglass\d*Regular$/],
    [/^(Hourglass|Star)(Half|OneQuarter|ThreeQuarter)\d*Regular$/],
  ],
};
