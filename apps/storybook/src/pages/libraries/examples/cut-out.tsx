import { Icon, IconProvider } from "@iconlayer/react";
import { CameraIcon, CheckIcon, CircleCheckIcon, MailIcon } from "lucide-react";

export default function CutOut() {
  return (
    <IconProvider variant="active" size={40}>
      <div className="row centered">
        <Icon icon={CircleCheckIcon} />
        <Icon icon={MailIcon} />
        <Icon icon={CameraIcon} />
        <Icon icon={CheckIcon} />
      </div>
    </IconProvider>
  );
}
