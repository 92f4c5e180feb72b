import { createIconSystem } from "@iconlayer/react";
import { PackageIcon, QuestionIcon, ReceiptIcon, TruckIcon } from "@phosphor-icons/react";
import { useState } from "react";

const { Icon, iconNames, isIconName } = createIconSystem({
  icons: { order: PackageIcon, invoice: ReceiptIcon, delivery: TruckIcon, unknown: QuestionIcon },
  aliases: { shipping: "delivery" },
  fallback: "unknown",
});

export default function StoredNames() {
  const [stored, setStored] = useState("invoice");
  const name = isIconName(stored) ? stored : "unknown";
  return (
    <div className="card stack narrow">
      <label className="field">
        Icon name, as stored
        <input className="input" value={stored} onChange={(e) => setStored(e.target.value)} />
      </label>
      <p className="row" role="status">
        <Icon name={name} size="xl" color="var(--accent)" />
        {isIconName(stored) ? "The system knows this name" : "Not a name in this system"}
      </p>
      <p className="muted">Try {iconNames.join(", ")}, or the old name, shipping.</p>
    </div>
  );
}
