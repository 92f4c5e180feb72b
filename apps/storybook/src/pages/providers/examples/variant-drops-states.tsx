import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

function Toggle({ children }: { children: string }) {
  const [isOn, setIsOn] = useState(true);
  return (
    <button className="button" aria-pressed={isOn} onClick={() => setIsOn(!isOn)}>
      <Icon name="favorite" /> {children}
    </button>
  );
}

export default function VariantDropsStates() {
  return (
    <IconProvider size="md" states={{ selected: "active" }}>
      <div className="scope">
        <code>{'size="md" states={{ selected: "active" }}'}</code>
        <Toggle>Fills when pressed</Toggle>

        <IconProvider variant="emphasis">
          <div className="scope">
            <code>variant="emphasis"</code>
            <Toggle>Keeps its variant</Toggle>
          </div>
        </IconProvider>
      </div>
    </IconProvider>
  );
}
