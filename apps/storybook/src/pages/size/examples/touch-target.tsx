import { Icon, IconProvider } from "../../../kit/icons";

export default function TouchTarget() {
  return (
    <IconProvider size="md">
      <div className="row">
        <button className="button" style={{ width: 44, height: 44 }}>
          <Icon name="edit" label="Edit" />
        </button>
        <button className="button" style={{ width: 44, height: 44 }}>
          <Icon name="delete" label="Delete" />
        </button>
      </div>
    </IconProvider>
  );
}
