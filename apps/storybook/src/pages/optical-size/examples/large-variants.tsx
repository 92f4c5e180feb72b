import { Icon, IconProvider } from "@iconlayer/react";
import { MailIcon } from "lucide-react";

export default function LargeVariants() {
  return (
    <IconProvider sizes={{ hero: { size: 48, strokeWidth: 1.25 } }} size="hero">
      <div className="row centered">
        <Icon icon={MailIcon} variant="inactive" />
        <Icon icon={MailIcon} />
        <Icon icon={MailIcon} variant="emphasis" />
        <Icon icon={MailIcon} variant="active" />
      </div>
    </IconProvider>
  );
}
