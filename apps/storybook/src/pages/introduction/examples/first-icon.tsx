import { Icon, IconProvider } from "@iconlayer/react";
import { HeartIcon } from "@phosphor-icons/react";
import { BellIcon } from "lucide-react";

export default function FirstIcon() {
  return (
    <IconProvider size="xl" color="var(--accent)">
      <div className="row centered">
        <Icon icon={HeartIcon} />
        <Icon icon={HeartIcon} variant="active" label="Liked" />
        <Icon icon={BellIcon} />
        <Icon icon={BellIcon} variant="active" label="Subscribed" />
      </div>
    </IconProvider>
  );
}
