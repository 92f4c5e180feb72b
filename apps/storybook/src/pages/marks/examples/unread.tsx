import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon } from "../../../kit/icons";

export default function Unread() {
  const [unread, setUnread] = useState(3);
  return (
    <button
      className="icon-button"
      aria-label={`Notifications, ${unread} unread`}
      onClick={() => setUnread(unread > 0 ? 0 : 3)}
    >
      <Icon name="notifications" size="lg" badge={unread > 0} badgeColor="var(--danger)" />
    </button>
  );
}
