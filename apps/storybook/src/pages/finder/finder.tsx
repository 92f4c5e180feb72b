import { Icon, IconProvider, type IconVariant } from "@iconlayer/react";
import { BinocularsIcon, MagnifyingGlassIcon } from "@phosphor-icons/react";
import { useDeferredValue, useEffect, useId, useMemo, useRef, useState } from "react";
import type { ReactElement } from "react";
import { libraryTitles } from "../../kit/library";
import { IconDetails } from "./icon-details";
import { IconGrid } from "./icon-grid";
import { loadSearches, search, SOURCES } from "./sources";
import type { Found, Searches, Source } from "./sources";

const count = new Intl.NumberFormat("en").format;

export function Finder(): ReactElement {
  const [searches, setSearches] = useState<Searches | "failed">();
  const [typed, setTyped] = useState("");
  const [library, setLibrary] = useState<Source>();
  const [variant, setVariant] = useState<IconVariant>("default");
  const [choice, setChoice] = useState<{ from: Found[]; index: number }>();
  const grid = useRef<HTMLDivElement>(null);
  const group = useId();

  useEffect(() => void loadSearches().then(setSearches, () => setSearches("failed")), []);

  const query = useDeferredValue(typed);
  const found = useMemo(
    () => (typeof searches === "object" ? search(searches, query) : []),
    [searches, query],
  );
  const filters = useMemo(
    () =>
      new Map(
        [undefined, ...SOURCES].map((only) => [
          only,
          found.filter((icon) => !only || icon.library === only),
        ]),
      ),
    [found],
  );
  const icons = filters.get(library)!;
  // A new set of results starts at its best match.
  const selected = choice?.from === icons ? choice.index : 0;
  const icon = icons[selected];

  return (
    <div className="finder unframed">
      <div className="finder-bar" role="search">
        <label className="finder-search">
          <Icon icon={MagnifyingGlassIcon} size="md" />
          <input
            className="input"
            type="search"
            aria-label="Search icons"
            placeholder="Search by name or meaning"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            onKeyDown={(event) => {
              if (event.key !== "ArrowDown" || event.nativeEvent.isComposing) return;
              event.preventDefault();
              grid.current?.focus();
            }}
          />
        </label>
        <div className="finder-filters" role="radiogroup" aria-label="Library">
          {[...filters].map(([only, matches]) => (
            <label key={only ?? "all"} className="choice">
              <input
                type="radio"
                name={group}
                checked={only === library}
                onChange={() => setLibrary(only)}
              />
              {only ? libraryTitles[only] : "All"}{" "}
              <small>{searches && count(matches.length)}</small>
            </label>
          ))}
        </div>
      </div>
      <p className="visually-hidden" role="status">
        {searches && `${count(icons.length)} found`}
      </p>
      {icon ? (
        <>
          <IconProvider variant={variant}>
            <IconGrid
              ref={grid}
              icons={icons}
              selected={selected}
              onSelect={(index) => setChoice({ from: icons, index })}
            />
          </IconProvider>
          <IconDetails icon={icon} variant={variant} onVariant={setVariant} />
        </>
      ) : (
        <div className="card empty-state">
          <Icon icon={BinocularsIcon} variant="featured" size={56} color="var(--accent)" />
          {searches === undefined ? (
            <p className="muted">Loading the index…</p>
          ) : searches === "failed" ? (
            <p role="alert">The index did not load. Reload the page to try again.</p>
          ) : (
            <>
              <strong>No icon matches “{query}”</strong>
              <p className="muted">
                {found.length > 0 ? "Another library has one: choose All." : "Try a simpler word."}
              </p>
            </>
          )}
        </div>
      )}
    </div>
  );
}
