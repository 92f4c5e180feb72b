import { Icon, IconProvider, defineIcon } from "@iconlayer/react";
import { IconGift, IconGiftFilled } from "@tabler/icons-react";

const Gift = defineIcon({ regular: IconGift, fill: IconGiftFilled });
const PlainGift = defineIcon(IconGift, { derive: false });

export default function SupplyDrawing() {
  return (
    <IconProvider variant="active" size={48}>
      <ul className="specimens">
        <li>
          <Icon icon={IconGift} /> Derived
        </li>
        <li>
          <Icon icon={Gift} /> Drawn
        </li>
        <li>
          <Icon icon={PlainGift} /> Switched off
        </li>
      </ul>
    </IconProvider>
  );
}
