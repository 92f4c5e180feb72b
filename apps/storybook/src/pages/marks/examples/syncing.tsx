import { useState } from "react";
import { Icon } from "../../../kit/icons";

export default function Syncing() {
  const [isSyncing, setIsSyncing] = useState(true);
  return (
    <div className="card row narrow">
      <Icon name="sync" size="xl" color="var(--accent)" spin={isSyncing} />
      <span role="status">{isSyncing ? "Syncing 12 files" : "Paused"}</span>
      <button className="button end" onClick={() => setIsSyncing(!isSyncing)}>
        {isSyncing ? "Pause" : "Resume"}
      </button>
    </div>
  );
}
