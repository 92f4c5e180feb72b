import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

export default function Controls() {
  const [isSaved, setIsSaved] = useState(true);
  return (
    <IconProvider size="md" states={{ selected: "active", hover: "featured", focus: "featured" }}>
      <div className="row wide centered">
        <button className="button" aria-pressed={isSaved} onClick={() => setIsSaved(!isSaved)}>
          <Icon name="save" /> Save
        </button>
        <button className="button">
          <Icon name="comment" /> Point at me
        </button>
        <label className="inline">
          <input type="checkbox" /> <Icon name="notifications" /> Notify me
        </label>
      </div>
    </IconProvider>
  );
}
