import { Icon, IconProvider } from "@iconlayer/react";
import "@iconlayer/react/styles.css";
import { Check, Cloud, Folder, Plus, User, X } from "lucide-react";

export default function IconBadge() {
  return (
    <IconProvider size="xl" colors={{ success: "var(--success)", danger: "var(--danger)" }}>
      <ul className="specimens">
        <li>
          <Icon icon={Cloud} badge={Check} badgeColor="success" /> Synced
        </li>
        <li>
          <Icon icon={Folder} badge={Plus} /> New folder
        </li>
        <li>
          <Icon icon={User} badge={X} badgeColor="danger" /> Blocked
        </li>
      </ul>
    </IconProvider>
  );
}
