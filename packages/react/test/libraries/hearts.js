import AntHeart from "@ant-design/icons/HeartOutlined";
import AntTwoToneHeart from "@ant-design/icons/HeartTwoTone";
import CarbonHeart from "@carbon/icons-react/es/Favorite";
import { Heart24Regular, HeartRegular } from "@fluentui/react-icons/svg/heart";
import { faHeart } from "@fortawesome/free-regular-svg-icons";
import HugeHeart from "@hugeicons/core-free-icons/FavouriteIcon";
import MuiHeart from "@mui/icons-material/FavoriteBorder";
import { HeartIcon as OcticonHeart } from "@primer/octicons-react/HeartIcon";
import { HeartIcon as RadixHeart } from "@radix-ui/react-icons";
import { RiHeartLine } from "@remixicon/react";
import IconsaxHeart from "iconsax-react/dist/esm/Heart";
import IconsaxForkHeart from "iconsax-reactjs/dist/esm/Heart";
import BootstrapHeart from "react-bootstrap-icons/dist/icons/heart";
import FeatherHeart from "react-feather/dist/icons/heart";
// Its package exports only barrels, of 1,700 modules.
import IconoirHeart from "../../node_modules/iconoir-react/dist/esm/regular/Heart.mjs";

/** A heart from each library beyond those that the browser tests use. */
export const HEARTS = {
  Ant: AntHeart,
  "Ant two-tone": AntTwoToneHeart,
  Bootstrap: BootstrapHeart,
  Carbon: CarbonHeart,
  Feather: FeatherHeart,
  Fluent: HeartRegular,
  "Fluent 24": Heart24Regular,
  "Font Awesome": faHeart,
  Hugeicons: HugeHeart,
  Iconoir: IconoirHeart,
  Iconsax: IconsaxHeart,
  "Iconsax fork": IconsaxForkHeart,
  MUI: MuiHeart,
  Octicons: OcticonHeart,
  Radix: RadixHeart,
  Remix: RiHeartLine,
};
