import { Icon, iconWeights, type IconVariant } from "@iconlayer/react";
import { Choices, CodeBlock, IconBrowser, type Look } from "@iconlayer/storybook/internal";
import { useDeferredValue, useEffect, useMemo, useState, type ReactElement } from "react";
import { libraryTitles } from "../../kit/library";
import { filledTwin, printUsage } from "./print-usage";
import { CATALOGS, loadSearches, search, SOURCES } from "./sources";
import type { Found, Searches } from "./sources";

const FILTERS = ["all", ...SOURCES] as const;
const VARIANTS = Object.keys(iconWeights);
const MOST_TAGS = 12;

type Filter = (typeof FILTERS)[number];
type Index = Searches | "loading" | "failed";

function drawIcon({ library, name }: Found, { variant, size }: Look): ReactElement {
  return <Icon icon={CATALOGS[library].icon(name)} variant={variant as IconVariant} size={size} />;
}

function describe(icon: Found, variant: string): ReactElement {
  const { imports, jsx } = printUsage(icon, variant as IconVariant);
  return (
    <>
      {filledTwin(icon) && <p>{libraryTitles[icon.library]} draws the active variant itself.</p>}
      <CodeBlock title="Import" code={imports} wrap />
      <CodeBlock title="JSX" code={jsx} wrap />
      {icon.tags.length > 0 && (
        <p className="muted">Tags: {icon.tags.slice(0, MOST_TAGS).join(", ")}</p>
      )}
    </>
  );
}

function Empty(props: { index: Index; query: string; isElsewhere: boolean }): ReactElement {
  if (props.index === "loading") return <p className="muted">Loading the index…</p>;
  if (props.index === "failed") {
    return <p role="alert">The index did not load. Reload the page to try again.</p>;
  }
  return (
    <>
      <strong>No icon matches “{props.query}”</strong>
      <p className="muted">
        {props.isElsewhere ? "Another library has one: choose All." : "Try a simpler word."}
      </p>
    </>
  );
}

export function Finder(): ReactElement {
  const [index, setIndex] = useState<Index>("loading");
  const [typed, setTyped] = useState("");
  const [filter, setFilter] = useState<Filter>("all");

  useEffect(() => void loadSearches().then(setIndex, () => setIndex("failed")), []);

  const query = useDeferredValue(typed);
  const matches = useMemo(() => {
    const found = typeof index === "object" ? search(index, query) : [];
    const among = (only: Filter) =>
      found.filter(({ library }) => only === "all" || library === only);
    return new Map(FILTERS.map((only) => [only, among(only)]));
  }, [index, query]);

  return (
    <div className="finder unframed">
      <IconBrowser
        query={typed}
        onQuery={setTyped}
        placeholder="Name or meaning"
        filters={
          <Choices label="Library" values={FILTERS} value={filter} onChange={setFilter}>
            {(only) => (
              <>
                {only === "all" ? "All" : libraryTitles[only]}{" "}
                <small className="muted">{matches.get(only)!.length.toLocaleString("en")}</small>
              </>
            )}
          </Choices>
        }
        items={matches.get(filter)!}
        variants={VARIANTS}
        firstVariant="default"
        drawIcon={drawIcon}
        describe={describe}
        empty={<Empty index={index} query={query} isElsewhere={matches.get("all")!.length > 0} />}
      />
    </div>
  );
}
