import { Icon, IconProvider } from "@iconlayer/react";
import "@iconlayer/react/styles.css";
import { Bell, Calendar, Check, Folder, Plus, X } from "lucide-react";

export default function IconBadge() {
  return (
    <IconProvider size="xl" colors={{ success: "var(--success)", danger: "var(--danger)" }}>
      <ul className="specimens">
        <li>
          <Icon icon={Calendar} badge={Check} badgeColor="success" /> Booked
        </li>
        <li>
          <Icon icon={Folder} badge={Plus} /> New folder
        </li>
        <li>
          <Icon icon={Bell} badge={X} badgeColor="danger" /> Not delivered
        </li>
      </ul>
    </IconProvider>
  );
}
