import { Icon } from "@iconlayer/react";
import { lazyIcon } from "@iconlayer/react/lazy";

const Trophy = lazyIcon(() => import("@phosphor-icons/react/Trophy").then((m) => m.TrophyIcon), {
  when: "manual",
});

export default function LazyOne() {
  return (
    <div className="card row narrow">
      <Icon icon={Trophy} variant="featured" size={48} label="Trophy" className="outlined accent" />
      <span>This text stays put</span>
      <button className="button end" onClick={Trophy.preload}>
        Load
      </button>
    </div>
  );
}
