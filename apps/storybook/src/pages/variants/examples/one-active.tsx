import { useState } from "react";
import { Icon } from "../../../kit/icons";

const tabs = [
  { icon: "home", title: "Home" },
  { icon: "message", title: "Messages" },
  { icon: "profile", title: "Profile" },
] as const;

export default function OneActive() {
  const [current, setCurrent] = useState("Home");
  return (
    <div className="tab-bar">
      {tabs.map(({ icon, title }) => (
        <button key={title} aria-current={title === current} onClick={() => setCurrent(title)}>
          <Icon name={icon} variant={title === current ? "active" : undefined} size="lg" />
          {title}
        </button>
      ))}
    </div>
  );
}
