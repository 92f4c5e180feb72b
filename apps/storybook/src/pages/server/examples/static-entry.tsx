import { Icon, IconProvider } from "@iconlayer/react";
import { createIconSystem } from "@iconlayer/react/static";
import { LeafIcon } from "@phosphor-icons/react/ssr";

const { Icon: StaticIcon } = createIconSystem({ defaults: { size: "xl" } });

export default function StaticEntry() {
  return (
    <IconProvider size={48} variant="active" color="var(--success)">
      <div className="scope">
        <code>{'size={48} variant="active" color="var(--success)"'}</code>
        <ul className="specimens">
          <li>
            <Icon icon={LeafIcon} /> Obeys the provider <code>@iconlayer/react</code>
          </li>
          <li>
            <StaticIcon icon={LeafIcon} /> Obeys its defaults <code>@iconlayer/react/static</code>
          </li>
        </ul>
      </div>
    </IconProvider>
  );
}
