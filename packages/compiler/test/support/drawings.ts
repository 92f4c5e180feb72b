import { openIconSet } from "@iconlayer/scan";
import { PACKAGE } from "@iconlayer/test-kit/project";

/** The first path of one weight, from the installed library. */
export const pathOf = (set, name, weight) =>
  openIconSet(set, PACKAGE).read(name).weights[weight][2][1].d;

export const phosphor = (name, weight) => pathOf("@phosphor-icons/react", name, weight);

/** The first path that a page draws for an icon. */
export const drawn = (page, selector) => () =>
  page.getAttribute(`${selector} path`, "d").catch(() => "");

/** Text that survives minifying in the adapters and the reader. */
export const ADAPTER_MARKS = ["^tabler-icon", "iconNode", "(size|w|h)-"];
