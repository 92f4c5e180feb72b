import { Icon, IconProvider } from "../../../kit/icons";

export default function Inherit() {
  return (
    <IconProvider size="sm">
      <div className="row centered">
        <button className="button danger">
          <Icon name="delete" /> Delete
        </button>
        <button className="button primary">
          <Icon name="done" /> Keep draft
        </button>
      </div>
    </IconProvider>
  );
}
