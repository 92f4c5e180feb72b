import { Icon, iconWeights, type IconVariant } from "@iconlayer/react";
import { useId, type ReactElement } from "react";
import { CodeBlock } from "../../kit/code-block";
import { libraryTitles } from "../../kit/library";
import { printUsage } from "./print-usage";
import { CATALOGS, type Found } from "./sources";

interface Props {
  icon: Found;
  variant: IconVariant;
  onVariant(variant: IconVariant): void;
}

export function IconDetails({ icon, variant, onVariant }: Props): ReactElement {
  const group = useId();
  const source = CATALOGS[icon.library].icon(icon.name);
  const { imports, jsx } = printUsage(icon, variant);
  return (
    <section className="card stack finder-details" aria-label="Selected icon">
      <div className="finder-title">
        <Icon icon={source} variant={variant} size={64} />
        <div>
          <h2>{icon.name}</h2>
          <p className="muted">{libraryTitles[icon.library]}</p>
        </div>
      </div>
      <div className="finder-variants" role="radiogroup" aria-label="Variant">
        {(Object.keys(iconWeights) as IconVariant[]).map((each) => (
          <label key={each} className="choice">
            <input
              type="radio"
              name={group}
              checked={each === variant}
              onChange={() => onVariant(each)}
            />
            <Icon icon={source} variant={each} size={28} />
            {each}
          </label>
        ))}
      </div>
      <CodeBlock title="Import" code={imports} wrap />
      <CodeBlock title="JSX" code={jsx} wrap />
      {icon.tags.length > 0 && (
        <small className="muted">Tags: {icon.tags.slice(0, 12).join(", ")}</small>
      )}
    </section>
  );
}
