import { Icon } from "../../../kit/icons";

export default function EmptyState() {
  return (
    <div className="card narrow empty-state">
      <Icon name="folder" variant="featured" size={64} color="var(--accent)" />
      <h3>No projects yet</h3>
      <p className="muted">A project keeps a team’s files and tasks together.</p>
      <button className="button primary">
        <Icon name="add" variant="emphasis" size="sm" /> New project
      </button>
    </div>
  );
}
