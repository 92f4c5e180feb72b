import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon } from "../../../kit/icons";

export default function Toggle() {
  const [saved, setSaved] = useState(false);
  return (
    <button
      className="button"
      aria-label="Save for later"
      aria-pressed={saved}
      onClick={() => setSaved(!saved)}
    >
      <Icon name="save" states={{ selected: "active" }} size="md" />
    </button>
  );
}
