import { Icon } from "../../../kit/icons";

export default function LargeFeatured() {
  return (
    <div className="card row">
      <Icon name="cloud" variant="featured" size={40} color="var(--accent)" />
      <div>
        <strong>Backups are on</strong>
        <p className="muted">Every night at 02:00</p>
      </div>
    </div>
  );
}
