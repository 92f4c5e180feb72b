import { Icon, IconProvider } from "../../../kit/icons";

export default function TouchTarget() {
  return (
    <IconProvider size="md">
      <div className="row">
        <button className="button" style={{ width: 44, height: 44 }} aria-label="Edit">
          <Icon name="edit" />
        </button>
        <button className="button" style={{ width: 44, height: 44 }} aria-label="Delete">
          <Icon name="delete" />
        </button>
      </div>
    </IconProvider>
  );
}
