import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

export default function OptOut() {
  const [isOn, setIsOn] = useState(true);
  return (
    <IconProvider size="md" states={{ selected: "active" }}>
      <button className="button" aria-pressed={isOn} onClick={() => setIsOn(!isOn)}>
        <Icon name="inbox" /> Inbox <Icon name="next" size="sm" states={{ selected: false }} />
      </button>
    </IconProvider>
  );
}
