import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

export default function Identified() {
  const [isPressed, setPressed] = useState(false);
  return (
    <IconProvider identify size="lg" states={{ selected: "active" }}>
      <button
        className="icon-button"
        aria-label="Home"
        aria-pressed={isPressed}
        onClick={() => setPressed(!isPressed)}
      >
        <Icon name="home" />
      </button>
    </IconProvider>
  );
}
