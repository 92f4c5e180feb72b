import { Icon, IconProvider } from "../../../kit/icons";

export default function OneEmphasis() {
  return (
    <IconProvider size="sm">
      <div className="row centered">
        <button className="button">
          <Icon name="download" /> Export
        </button>
        <button className="button primary">
          <Icon name="add" variant="emphasis" /> New invoice
        </button>
      </div>
    </IconProvider>
  );
}
