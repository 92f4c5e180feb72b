import { Icon, IconProvider } from "../../../kit/icons";

export default function Buttons() {
  return (
    <IconProvider size="sm">
      <div className="row centered">
        <button className="button primary">
          <Icon name="add" variant="emphasis" /> New project
        </button>
        <button className="button">
          Continue <Icon name="next" />
        </button>
        <button className="button danger">
          <Icon name="delete" /> Delete
        </button>
        <button className="button" disabled>
          <Icon name="undo" /> Undo
        </button>
        <button className="icon-button" aria-label="Settings" title="Settings">
          <Icon name="settings" size="md" />
        </button>
      </div>
    </IconProvider>
  );
}
