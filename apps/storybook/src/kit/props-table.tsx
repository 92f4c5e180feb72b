import type { ReactElement } from "react";
import { propsOf, type TableName } from "./props-of";

const withCode = (text: string) =>
  text.split("`").map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

/** A public type's fields, as its doc comments describe them. */
export function PropsTable({ of }: { of: TableName }): ReactElement {
  return (
    <dl className="story sb-unstyled props-table">
      {Object.entries(propsOf(of)).map(([name, prop]) => (
        <div key={name}>
          <dt>
            <code>{name}</code>
          </dt>
          <dd>
            <p>{withCode(prop.description)}</p>
            <p className="muted">
              <code className="accent">{prop.type}</code>
              {prop.default && <span>Default: {withCode(prop.default)}</span>}
            </p>
          </dd>
        </div>
      ))}
    </dl>
  );
}
