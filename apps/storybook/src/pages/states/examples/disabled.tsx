import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

export default function Disabled() {
  const [isLocked, setIsLocked] = useState(true);
  return (
    <IconProvider size="md" states={{ disabled: "inactive", hover: "featured" }}>
      <div className="row wide centered">
        <button className="button" disabled={isLocked}>
          <Icon name="delete" /> Delete project
        </button>
        <label className="inline">
          <input type="checkbox" checked={isLocked} onChange={() => setIsLocked(!isLocked)} />
          Lock the project
        </label>
      </div>
    </IconProvider>
  );
}
