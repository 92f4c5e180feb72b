import { Icon } from "@iconlayer/react/static";
import { PACKAGE } from "@iconlayer/test-kit/project";
import { Resvg } from "@resvg/resvg-js";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { openIconSet } from "./index.js";

const SIDE = 40;
const PIXELS = Array.from({ length: SIDE * SIDE }, (_, at) => at);
const NEIGHBOURS = PIXELS.map((at) =>
  [at % SIDE ? at - 1 : -1, (at + 1) % SIDE ? at + 1 : -1, at - SIDE, at + SIDE].filter(
    (each) => each in PIXELS,
  ),
);
const thicken = (ink) => ink.map((on, at) => on || NEIGHBOURS[at].some((each) => ink[each]));

/** The pixels that an icon covers or encloses, which an outline and its solid twin share. */
function silhouette(set, name) {
  const props = { icon: set.read(name), size: SIDE, xmlns: "http://www.w3.org/2000/svg" };
  const markup = renderToStaticMarkup(createElement(Icon, props));
  const { pixels } = new Resvg(markup, { font: { loadSystemFonts: false } }).render();
  const ink = thicken(thicken(PIXELS.map((at) => pixels[at * 4 + 3] > 60)));
  const outside = new Set(PIXELS.filter((at) => NEIGHBOURS[at].length < 4 && !ink[at]));
  for (const at of outside) for (const each of NEIGHBOURS[at]) if (!ink[each]) outside.add(each);
  return PIXELS.map((at) => !outside.has(at));
}

const overlap = (a, b) =>
  PIXELS.filter((at) => a[at] && b[at]).length / PIXELS.filter((at) => a[at] || b[at]).length;

/** Twins that overlap little, and yet are the library's own solid style of the same picture. */
const ON_A_PLATE = /^Direction|Fiber|DotsGrid3x3|RiVisa|TikTok|^XOutlined/;
const REDRAWN =
  /ArrowBackIos|^Bi(Key|Download)$|^Ti.*Arrow|DoneOutline|SignalCellular1|^HiOutlineChevron/;

test.each([
  "@ant-design/icons",
  "@carbon/icons-react",
  "@fluentui/react-icons",
  "@fortawesome/free-regular-svg-icons",
  "@heroicons/react/24/outline",
  "@mui/icons-material",
  "@primer/octicons-react",
  "@radix-ui/react-icons",
  "@remixicon/react",
  "@tabler/icons-react",
  "iconoir-react",
  "react-bootstrap-icons",
  ...["ai", "bi", "bs", "fa6", "go", "hi", "io5", "lia", "md", "ti", "vsc"].map(
    (pack) => `react-icons/${pack}`,
  ),
])(
  "each solid twin in %s has its icon's shape",
  (specifier) => {
    const set = openIconSet(specifier, PACKAGE);
    // Fluent repeats each icon in several sizes.
    const icons = set.icons.filter(({ name }) => !/\d\dRegular$/.test(name));
    const pairs = icons.flatMap(({ name }) => {
      const { fill } = set.twins(name);
      return fill ? { name, fill } : [];
    });
    const unlike = pairs
      .filter(({ name }) => !ON_A_PLATE.test(name) && !REDRAWN.test(name))
      .filter(
        ({ name, fill }) => overlap(silhouette(set, name), silhouette(fill.set, fill.name)) < 0.5,
      );
    expect(pairs.length).toBeGreaterThan(0);
    expect(unlike.map(({ name }) => name)).toEqual([]);
  },
  120_000,
);
