import { Icon } from "../../../kit/icons";

export default function EmptyState() {
  return (
    <div className="card narrow empty-state">
      <Icon name="photo" variant="featured" size={64} color="var(--accent)" />
      <h3>No photos yet</h3>
      <p className="muted">Photos that you add are shared with the team.</p>
      <button className="button primary">
        <Icon name="add" variant="emphasis" size="sm" /> Add photos
      </button>
    </div>
  );
}
