import { Icon } from "../../../kit/icons";

export default function EnoughContrast({ color = "var(--muted)" }) {
  return (
    <div className="toolbar" style={{ color }}>
      <button className="icon-button" aria-label="Search">
        <Icon name="search" size="md" />
      </button>
      <button className="icon-button" aria-label="Notifications">
        <Icon name="notifications" size="md" />
      </button>
      <button className="icon-button" aria-label="Settings">
        <Icon name="settings" size="md" />
      </button>
    </div>
  );
}
