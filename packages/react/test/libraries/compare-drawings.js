import { defineIcon, Icon } from "@iconlayer/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

/** Attributes of the root that do not decide the picture. */
const UNSEEN = /^(xmlns|class|id|role|aria-.*|color|data-iconlayer)$/;

const attributesOf = (tag) =>
  [...tag.matchAll(/([\w:-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value]).sort();

/** The root's attributes and the shapes, with our scoping, variables and pointer rule undone. */
function drawing(element, { root = /./, normalize = (shapes) => shapes }) {
  const [, tag, shapes] = /<svg([^>]*)>(.*)<\/svg>/s.exec(renderToStaticMarkup(element));
  return JSON.stringify([
    attributesOf(tag).filter(([name]) => root.test(name) && !UNSEEN.test(name)),
    normalize(shapes.replaceAll(' pointer-events="none"', ""))
      .replace(/i[a-z\d]*_R_\w+?_/g, "")
      .replace(/var\(--icon-secondary-opacity,([\d.]+)\)/g, "$1")
      .replaceAll(' color="var(--icon-secondary-color)"', ""),
  ]);
}

/**
 * How icons differ, through `<Icon>`, from what their library draws.
 *
 * @param icons Pairs of a name and an icon.
 * @param options `own` gives the library's element for an icon and a weight. `root` names the
 *   root's attributes to compare, where the library sets the others in CSS. `isRead` says which
 *   icons must become data.
 */
export function differences(icons, options = {}) {
  const { size = 24, weights = [undefined], isRead = () => true } = options;
  const { own = (icon, weight) => createElement(icon, { size, weight }) } = options;
  const wrong = [];
  for (const [name, icon] of icons) {
    // A component that no adapter read would match too, by drawing itself.
    const wasRead = defineIcon(icon).weights.regular[0] === "svg";
    if (wasRead !== isRead(name)) wrong.push(`${name} was ${wasRead ? "" : "not "}read`);
    for (const weight of weights) {
      const ours = drawing(createElement(Icon, { icon, size, weight }), options);
      const theirs = drawing(own(icon, weight), options);
      if (ours !== theirs) wrong.push(`${name} ${weight ?? ""}\n${ours}\n${theirs}`);
    }
  }
  return wrong;
}
