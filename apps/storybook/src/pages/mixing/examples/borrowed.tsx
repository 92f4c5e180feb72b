import { Icon, IconProvider } from "@iconlayer/react";
import { CarIcon, TrainIcon, TruckIcon } from "@phosphor-icons/react";
import { CaravanIcon } from "lucide-react";

// Phosphor's line is 16 units in 256, which is 1.5 in Lucide's 24.
export default function Borrowed({ strokeWidth = 1.5 }) {
  return (
    <IconProvider size={40}>
      <div className="row centered">
        <Icon icon={CarIcon} />
        <Icon icon={TruckIcon} />
        <Icon icon={CaravanIcon} strokeWidth={strokeWidth} />
        <Icon icon={TrainIcon} />
      </div>
    </IconProvider>
  );
}
