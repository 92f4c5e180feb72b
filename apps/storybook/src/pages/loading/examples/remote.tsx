import { IconProvider } from "@iconlayer/react";
import { RemoteIcon } from "@iconlayer/react/remote";

export default function Remote() {
  return (
    <IconProvider size={48} color="var(--accent)">
      <div className="row wide centered">
        <RemoteIcon src="./uploads/kite.svg" />
        <RemoteIcon src="./uploads/kite.svg" variant="active" />
        <RemoteIcon src="./uploads/kite.svg" variant="featured" />
        <RemoteIcon src="./uploads/harbour.svg" label="Harbour" />
      </div>
    </IconProvider>
  );
}
