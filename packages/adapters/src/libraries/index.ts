import type { Library } from "../library.js";
import { antDesign } from "./ant-design.js";
import { bootstrap } from "./bootstrap.js";
import { carbon } from "./carbon.js";
import { feather } from "./feather.js";
import { fluent } from "./fluent.js";
import { fontAwesomeBrands, fontAwesomeRegular, fontAwesomeSolid } from "./font-awesome.js";
import { heroicons } from "./heroicons.js";
import { hugeicons } from "./hugeicons.js";
import { iconoir } from "./iconoir.js";
import { iconsax, iconsaxFork } from "./iconsax.js";
import { lucide } from "./lucide.js";
import { mui } from "./mui.js";
import { octicons } from "./octicons.js";
import { phosphor } from "./phosphor.js";
import { radix } from "./radix.js";
import { reactIcons } from "./react-icons.js";
import { remix } from "./remix.js";
import { tabler } from "./tabler.js";

/** Every package of icons that the tools know, in the order in which they list them. */
export const LIBRARIES: readonly Library[] = [
  phosphor,
  lucide,
  tabler,
  heroicons,
  reactIcons,
  antDesign,
  bootstrap,
  carbon,
  feather,
  fluent,
  fontAwesomeRegular,
  fontAwesomeSolid,
  fontAwesomeBrands,
  hugeicons,
  iconoir,
  iconsax,
  iconsaxFork,
  mui,
  octicons,
  radix,
  remix,
];
