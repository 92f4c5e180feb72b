import Link from "next/link";
import { Icon } from "@/icons";

export default function SavedPage() {
  return (
    <section className="empty">
      <Icon name="saved" variant="featured" size="hero" color="brand" />
      <h1>Nothing saved yet</h1>
      <p>Trails that you save stay here for when you have no signal</p>
      <Link className="primary" href="/">
        Find a trail <Icon name="next" variant="emphasis" size="sm" />
      </Link>
    </section>
  );
}
