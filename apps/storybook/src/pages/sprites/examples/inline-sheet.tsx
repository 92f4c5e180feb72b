import { Icon, IconProvider } from "@iconlayer/react";
import { Dawn, Seeds, SpriteSheet } from "@/generated/inline-sprite";

export default function InlineSheet() {
  return (
    <IconProvider size={48}>
      <SpriteSheet />
      <div className="row wide centered">
        <Icon icon={Dawn} />
        <Icon icon={Seeds} strokeWidth={1} />
        <Icon icon={Seeds} variant="active" color="var(--success)" />
        <Icon icon={Seeds} variant="featured" secondaryColor="orange" secondaryOpacity={0.5} />
      </div>
    </IconProvider>
  );
}
