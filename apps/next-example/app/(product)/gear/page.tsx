import { MapIcon } from "@heroicons/react/24/outline";
import { FirstAidKitIcon } from "@phosphor-icons/react/ssr";
import { IconBottle } from "@tabler/icons-react";
import { Flashlight } from "lucide-react";
import { FiCamera } from "react-icons/fi";
import { Icon, IconProvider } from "@/icons";

function Kit() {
  return (
    <ul className="kit">
      <li>
        <Icon icon={FirstAidKitIcon} /> First aid <small>Phosphor</small>
      </li>
      <li>
        <Icon icon={Flashlight} /> Torch <small>Lucide</small>
      </li>
      <li>
        <Icon icon={IconBottle} /> Water <small>Tabler</small>
      </li>
      <li>
        <Icon icon={MapIcon} /> Map <small>Heroicons</small>
      </li>
      <li>
        <Icon icon={FiCamera} /> Camera <small>react-icons</small>
      </li>
      <li>
        <Icon name="gear" /> Tent <small>by name</small>
      </li>
    </ul>
  );
}

export default function GearPage() {
  return (
    <>
      <h1>Gear</h1>
      <section id="packed">
        <h2>Packed for day one</h2>
        <IconProvider variant="active" color="brand">
          <Kit />
        </IconProvider>
      </section>
      <section id="to-pack">
        <h2>Still to pack for day two</h2>
        <Kit />
      </section>
    </>
  );
}
