import { Icon, IconProvider } from "@iconlayer/react";
import { Dawn, Fern, Pot } from "@/generated/icons";

export default function Logos() {
  return (
    <IconProvider size={48} color="var(--accent)">
      <div className="row wide centered">
        <Icon icon={Fern} label="Fern" />
        <Icon icon={Dawn} label="Dawn" />
        <Icon icon={Pot} label="Plant pot" />
      </div>
    </IconProvider>
  );
}
