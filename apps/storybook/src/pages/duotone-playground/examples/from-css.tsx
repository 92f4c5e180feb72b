import { Icon } from "../../../kit/icons";

const css = `
  .offer { --icon-secondary-color: var(--accent); }
  .offer:is(:hover, :focus) {
    --icon-secondary-color: gold;
    --icon-secondary-opacity: 0.8;
  }
`;

export default function FromCss() {
  return (
    <div className="row centered">
      <style>{css}</style>
      <button className="button offer">
        <Icon name="rating" variant="featured" size="xl" /> Hover or focus here
      </button>
    </div>
  );
}
