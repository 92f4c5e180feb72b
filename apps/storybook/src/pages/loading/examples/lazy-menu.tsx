import { createIconSystem } from "@iconlayer/react";
import { lazyGroup } from "@iconlayer/react/lazy";
import { useState } from "react";

const garden = lazyGroup(() => import("@/generated/icons"));

const { Icon } = createIconSystem({
  icons: { sow: garden.icon("Seeds"), repot: garden.icon("Pot"), water: garden.icon("Water") },
  defaults: { size: "md" },
});

export default function LazyMenu() {
  const [open, setOpen] = useState(false);
  return (
    <div className="stack narrow">
      <button
        className="button"
        aria-expanded={open}
        onPointerEnter={garden.preload}
        onClick={() => setOpen(!open)}
      >
        Today’s tasks
      </button>
      {open && (
        <ul className="list">
          <li>
            <Icon name="sow" /> Sow the basil
          </li>
          <li>
            <Icon name="repot" /> Repot the fern
          </li>
          <li>
            <Icon name="water" /> Water the tomatoes
          </li>
        </ul>
      )}
    </div>
  );
}
