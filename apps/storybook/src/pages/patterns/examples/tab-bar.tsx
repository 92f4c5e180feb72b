import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

const tabs = [
  { icon: "home", title: "Home" },
  { icon: "save", title: "Saved" },
  { icon: "comment", title: "Chats" },
  { icon: "profile", title: "Profile" },
] as const;

export default function TabBar() {
  const [current, setCurrent] = useState("Home");
  return (
    <nav className="tab-bar" aria-label="Main">
      <IconProvider size="lg" states={{ selected: "active" }}>
        {tabs.map(({ icon, title }) => (
          <button key={title} aria-current={title === current} onClick={() => setCurrent(title)}>
            <Icon name={icon} />
            {title}
          </button>
        ))}
      </IconProvider>
    </nav>
  );
}
