"use client";

import { lazyGroup } from "@iconlayer/react/lazy";
import { useRef, useState } from "react";
import { catalog, type IconName } from "@/generated/catalog";
import { Icon } from "@/icons";
import "./composer.css";

const pickerIcons = lazyGroup(() => import("./picker-icons"));

function Picker({ chosen, onChoose }: { chosen: IconName; onChoose: (name: IconName) => void }) {
  const [found, setFound] = useState<IconName[]>();
  const latest = useRef("");

  async function search(query: string) {
    latest.current = query;
    // The index is loaded on the first keystroke.
    const { searchIcons } = await import("@/generated/catalog/search");
    const results = latest.current ? searchIcons(latest.current, { limit: 24 }) : undefined;
    setFound(results?.map(({ name }) => name));
  }

  return (
    <div className="picker">
      <label>
        <Icon icon={pickerIcons.icon(found?.length === 0 ? "SearchX" : "Search")} color="muted" />
        <input
          type="search"
          aria-label="Search icons"
          placeholder="Try weather, or camping"
          autoFocus
          onChange={(event) => search(event.target.value)}
        />
      </label>
      <div>
        {found?.map((name) => (
          <button key={name} aria-pressed={name === chosen} onClick={() => onChoose(name)}>
            <Icon icon={catalog.icon(name)} size="lg" label={name} />
          </button>
        ))}
      </div>
    </div>
  );
}

/** An editor's icon field. Its first icon is in the HTML too, though this is a Client Component. */
export function Composer({ suggested }: { suggested: IconName }) {
  const [chosen, setChosen] = useState(suggested);
  const [open, setOpen] = useState(false);
  return (
    <section className="composer">
      <header>
        <Icon icon={catalog.icon(chosen, { when: "idle" })} size="xl" color="brand" />
        <div>
          <h2>Your next entry</h2>
          <p className="facts">{chosen}</p>
        </div>
        <button
          aria-expanded={open}
          onPointerEnter={pickerIcons.preload}
          onClick={() => setOpen(!open)}
        >
          Change icon
        </button>
      </header>
      {open && <Picker chosen={chosen} onChoose={setChosen} />}
    </section>
  );
}
