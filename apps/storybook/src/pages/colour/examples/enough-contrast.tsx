import { Icon } from "../../../kit/icons";

export default function EnoughContrast({ color = "var(--muted)" }) {
  return (
    <div className="toolbar" style={{ color }}>
      <button className="icon-button">
        <Icon name="search" size="md" label="Search" />
      </button>
      <button className="icon-button">
        <Icon name="notifications" size="md" label="Notifications" />
      </button>
      <button className="icon-button">
        <Icon name="settings" size="md" label="Settings" />
      </button>
    </div>
  );
}
