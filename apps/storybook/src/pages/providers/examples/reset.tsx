import { Icon, IconProvider } from "@iconlayer/react";
import { StarIcon } from "@phosphor-icons/react";

export default function Reset() {
  return (
    <IconProvider size={40} variant="active" color="var(--warning)">
      <div className="scope">
        <code>{'size={40} variant="active" color="var(--warning)"'}</code>
        <Icon icon={StarIcon} label="Themed" />

        <IconProvider reset size="lg">
          <div className="scope">
            <code>reset size="lg"</code>
            <Icon icon={StarIcon} label="Reset" />
          </div>
        </IconProvider>
      </div>
    </IconProvider>
  );
}
