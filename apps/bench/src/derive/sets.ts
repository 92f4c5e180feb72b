import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const tabler = require("@tabler/icons-react").icons;
const heroicons = require("@heroicons/react/24/outline");
const heroiconsSolid = require("@heroicons/react/24/solid");

/** Every stroke icon of each library, by name. */
export const strokeIcons = {
  Lucide: require("lucide-react").icons,
  Tabler: Object.fromEntries(Object.entries(tabler).filter(([name]) => !name.endsWith("Filled"))),
  Heroicons: { ...heroicons },
  Feather: { ...require("react-icons/fi") },
};

const pair = (outlines, findFilled) =>
  Object.entries(outlines)
    .map(([name, outline]) => ({ outline, filled: findFilled(name) }))
    .filter(({ filled }) => filled);

/** The icons that a library's designers drew both ways. */
export const drawnPairs = {
  Tabler: pair(strokeIcons.Tabler, (name) => tabler[`${name}Filled`]),
  Heroicons: pair(heroicons, (name) => heroiconsSolid[name]),
};
