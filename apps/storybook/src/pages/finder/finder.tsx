import { Icon, iconWeights, type IconProps } from "@iconlayer/react";
import { Choices, CodeBlock, IconBrowser, useUrlState } from "@iconlayer/storybook/internal";
import type { Look } from "@iconlayer/storybook/internal";
import { ImageBrokenIcon } from "@phosphor-icons/react";
import { useCallback, useDeferredValue, useEffect, useMemo, useState } from "react";
import type { ReactElement } from "react";
import { libraryNames, libraryTitles, type Library } from "../../kit/library";
import { filledTwin, printUsage } from "./print-usage";
import { CATALOGS, loadSearches, search, type Found, type Searches } from "./sources";

const FILTERS = ["all", ...libraryNames] as const;
const VARIANTS = Object.keys(iconWeights);
const SIZES = [undefined, "xs", "sm", "md", "lg", "xl", 48, 64];
const MOST_TAGS = 12;

const START = {
  query: "",
  icon: "",
  variant: "default",
  size: "xl",
  library: "",
  /** The toolbar's library when `library` was chosen. A switch there overrules the choice. */
  toolbar: "",
};

type Filter = (typeof FILTERS)[number];
type Index = Searches | "loading" | "failed";

function describe(icon: Found, look: Look): ReactElement {
  const { imports, jsx } = printUsage(icon, look);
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

/** A browser does not ask twice for a module that failed, so only a reload helps. */
function Failure({ what }: { what: string }): ReactElement {
  return (
    <span className="row">
      {what} did not load. Check your connection.
      <button className="button" onClick={() => location.reload()}>
        Try again
      </button>
    </span>
  );
}

function Empty(props: { index: Index; query: string; isElsewhere: boolean }): ReactElement {
  if (props.index === "loading") return <p className="muted">Loading the index…</p>;
  if (props.index === "failed") {
    return (
      <p role="alert">
        <Failure what="The index" />
      </p>
    );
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

export function Finder({ library: toolbar }: { library: Library }): ReactElement {
  const [index, setIndex] = useState<Index>("loading");
  const [hasFailures, setHasFailures] = useState(false);
  const [view, changeView] = useUrlState("finder", START);
  const chosen = FILTERS.find((only) => only === view.library && view.toolbar === toolbar);
  const filter: Filter = chosen ?? toolbar;
  // Another library's icon of the same name stays selected.
  const icon = filter === "all" ? view.icon : view.icon.replace(/^\w+/, filter);

  useEffect(() => void loadSearches().then(setIndex, () => setIndex("failed")), []);

  const query = useDeferredValue(view.query);
  const matches = useMemo(() => {
    const found = typeof index === "object" ? search(index, query) : [];
    const among = (only: Filter) =>
      found.filter(({ library }) => only === "all" || library === only);
    return new Map(FILTERS.map((only) => [only, among(only)]));
  }, [index, query]);

  const drawIcon = useCallback(({ library, name }: Found, look: Look) => {
    const onError = (): void => setHasFailures(true);
    const source = CATALOGS[library].icon(name, { fallback: ImageBrokenIcon, onError });
    return <Icon icon={source} {...(look as Pick<IconProps, "variant" | "size">)} />;
  }, []);

  return (
    <div className="finder unframed">
      <IconBrowser
        view={{ ...view, icon }}
        onView={changeView}
        placeholder="Name or meaning"
        filters={
          <Choices
            label="Library"
            values={FILTERS}
            value={filter}
            onChange={(library) => changeView({ library, toolbar })}
          >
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
        sizes={SIZES}
        drawIcon={drawIcon}
        describe={describe}
        warning={hasFailures && <Failure what="Some icons" />}
        empty={<Empty index={index} query={query} isElsewhere={matches.get("all")!.length > 0} />}
      />
    </div>
  );
}
