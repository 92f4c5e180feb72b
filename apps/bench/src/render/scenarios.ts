// Bundled for Node and for Chromium, in production mode.
import { defineIcon, Icon } from "@iconlayer/react";
import * as phosphor from "@phosphor-icons/react";
import { icons as tabler } from "@tabler/icons-react";
import { icons as lucide } from "lucide-react";
import { createElement } from "react";

const COUNT = 2000;
const DISTINCT = 500;

const libraries = {
  Phosphor: Object.keys(phosphor)
    .filter((name) => /.Icon$/.test(name))
    .map((name) => phosphor[name]),
  Lucide: Object.values(lucide),
  Tabler: Object.values(tabler),
};

/** For each library, three ways to render the same grid at a given size and colour. */
export const scenarios = Object.entries(libraries).map(([library, all]) => {
  const components = Array.from(
    { length: COUNT },
    (_, at) => all[Math.floor(((at % DISTINCT) * all.length) / DISTINCT)],
  );
  const glyphs = components.map((component) => defineIcon(component));
  const grid = (icons, toElement) => (size, color) =>
    createElement(
      "div",
      null,
      icons.map((icon, key) => toElement(icon, key, size, color)),
    );
  const layered = (icon, key, size, color) => createElement(Icon, { key, icon, size, color });
  return {
    library,
    grids: {
      own: grid(components, (icon, key, size, color) => createElement(icon, { key, size, color })),
      glyph: grid(glyphs, layered),
      bare: grid(components, layered),
    },
  };
});
