import { Icon } from "@iconlayer/react";
import { MedalIcon } from "@phosphor-icons/react";

export default function Inline() {
  return (
    <div className="card row narrow">
      <Icon icon={MedalIcon} variant="featured" size={48} className="accent" />
      <span>Drawn in the first render</span>
    </div>
  );
}
