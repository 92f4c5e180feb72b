import { useState } from "react";
import { Icon } from "../../../kit/icons";

export default function Muted() {
  const [isMuted, setIsMuted] = useState(true);
  return (
    <div className="row centered">
      <button className="button" aria-pressed={isMuted} onClick={() => setIsMuted(!isMuted)}>
        <Icon name="notifications" size="md" slashed={isMuted} /> Mute
      </button>
    </div>
  );
}
