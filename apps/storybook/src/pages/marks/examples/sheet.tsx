import "@iconlayer/react/styles.css";
import { Icon } from "../../../kit/icons";

const names = ["notifications", "message", "cloud", "location", "favorite"] as const;

export default function Sheet() {
  return (
    <div className="stack centered">
      {[32, 16].map((size) => (
        <div key={size} className="row wide centered">
          {names.map((name) => (
            <span key={name} className="inline">
              <Icon name={name} size={size} badge badgeColor="var(--danger)" />
              <Icon name={name} size={size} badge badgeColor="var(--danger)" variant="active" />
              <Icon name={name} size={size} slashed />
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
