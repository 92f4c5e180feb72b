import { useState, useSyncExternalStore } from "react";
import { Icon } from "../../../kit/icons";

const QUERY = "(prefers-reduced-motion: reduce)";

function onPreferenceChange(notify: () => void) {
  const media = matchMedia(QUERY);
  media.addEventListener("change", notify);
  return () => media.removeEventListener("change", notify);
}

export default function Animated() {
  const [syncing, setSyncing] = useState(true);
  const still = useSyncExternalStore(
    onPreferenceChange,
    () => matchMedia(QUERY).matches,
    () => true,
  );

  return (
    <div className="card row narrow">
      <Icon name="sync" size="xl" color="var(--accent)" style={{ transformOrigin: "center" }}>
        {syncing && !still && (
          <animateTransform
            attributeName="transform"
            type="rotate"
            from="0"
            to="360"
            dur="1.6s"
            repeatCount="indefinite"
          />
        )}
      </Icon>
      <span role="status">{syncing ? "Syncing 12 files" : "Paused"}</span>
      <button className="button end" onClick={() => setSyncing(!syncing)}>
        {syncing ? "Pause" : "Resume"}
      </button>
    </div>
  );
}
