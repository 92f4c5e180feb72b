import { Icon, IconProvider } from "../../../kit/icons";

export default function QuietMetadata() {
  return (
    <div className="card">
      <strong>Quarterly planning</strong>
      <IconProvider variant="inactive" size="sm">
        <p className="row muted">
          <span className="inline">
            <Icon name="date" /> 12 March
          </span>
          <span className="inline">
            <Icon name="location" /> Room 4
          </span>
        </p>
      </IconProvider>
    </div>
  );
}
