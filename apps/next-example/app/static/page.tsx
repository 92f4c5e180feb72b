import { createIconSystem, defineIcon } from "@iconlayer/react/static";
import { CampfireIcon, DogIcon, FootprintsIcon, TrashIcon } from "@phosphor-icons/react/ssr";
import { IconArrowLeft } from "@tabler/icons-react";

// Drawn on the server alone: this page sends no icon code to the browser.
const { Icon } = createIconSystem({
  icons: {
    path: FootprintsIcon,
    litter: TrashIcon,
    fire: CampfireIcon,
    dog: DogIcon,
    back: defineIcon(IconArrowLeft, { directional: true }),
  },
  defaults: { size: "xl", variant: "featured", color: "var(--brand)" },
});

export default function RulesPage() {
  return (
    <div className="shell">
      <main>
        <a className="back" href="/">
          <Icon name="back" variant="default" size="md" /> Trailhead
        </a>
        <h1>Rules of the trail</h1>
        <ul className="cards rules">
          <li>
            <Icon name="path" /> Keep to the marked path.
          </li>
          <li>
            <Icon name="litter" /> Carry out what you carry in.
          </li>
          <li>
            <Icon name="fire" /> Light fires only in the pits provided.
          </li>
          <li>
            <Icon name="dog" /> Keep dogs on a lead near livestock.
          </li>
        </ul>
      </main>
    </div>
  );
}
