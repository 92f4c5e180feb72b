import { Icon } from "@iconlayer/react";
import { CircleDashedIcon } from "lucide-react";
import { useState } from "react";
import { catalog } from "@/generated/catalog-lucide";

export default function ByName() {
  const [name, setName] = useState("rocket");
  const icon = catalog.icon(name, { fallback: CircleDashedIcon });
  return (
    <div className="card stack narrow">
      <label className="field">
        Any Lucide name
        <input className="input" value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <div className="row wide accent">
        <Icon icon={icon} size={40} />
        <Icon icon={icon} size={40} variant="active" />
        <Icon icon={icon} size={40} variant="featured" />
      </div>
      <p className="muted">Try tree-pine, TreePine or TreePineIcon.</p>
    </div>
  );
}
