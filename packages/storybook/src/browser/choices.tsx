import { useId, type ReactElement, type ReactNode } from "react";
import { Styles } from "../block/styles.js";

const CSS = /* css */ `
  .il-choices {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;

    label {
      position: relative;
      display: flex;
      flex: auto;
      align-items: center;
      justify-content: center;
      gap: 6px;
      min-height: 36px;
      padding: 0 12px;
      border: 1px solid var(--il-line);
      border-radius: 10px;

      &:hover {
        background: var(--il-sunken);
      }

      &:has(:checked) {
        background: var(--il-accent-soft);
        color: var(--il-accent);
        outline: 1px solid;
        outline-offset: -1px;

        /* The tint is gone there, and a thin outline is just like the others' border. */
        @media (forced-colors: active) {
          outline: 4px solid Highlight;
          outline-offset: -4px;
        }
      }
    }

    input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      margin: 0;
      border-radius: inherit;
      appearance: none;
      cursor: pointer;
    }
  }
`;

interface ChoicesProps<Value> {
  label: string;
  values: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
  children: (value: Value) => ReactNode;
}

/** Radio buttons that look like chips. */
export function Choices<Value extends string>(props: ChoicesProps<Value>): ReactElement {
  const { label, values, value, onChange, children } = props;
  const group = useId();
  return (
    <div className="il-choices" role="radiogroup" aria-label={label}>
      <Styles name="choices" css={CSS} />
      {values.map((each) => (
        <label key={each}>
          <input
            type="radio"
            name={group}
            checked={each === value}
            onChange={() => onChange(each)}
          />
          {children(each)}
        </label>
      ))}
    </div>
  );
}
