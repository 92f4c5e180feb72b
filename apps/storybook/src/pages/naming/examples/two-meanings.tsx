import { createIconSystem } from "@iconlayer/react";
import { XIcon } from "@phosphor-icons/react";

const { Icon } = createIconSystem({
  icons: { dismiss: XIcon, unassign: XIcon },
  defaults: { size: "sm" },
});

export default function TwoMeanings() {
  return (
    <div className="row centered">
      <button className="button">
        <Icon name="dismiss" /> Dismiss
      </button>
      <button className="button">
        <Icon name="unassign" /> Unassign
      </button>
    </div>
  );
}
