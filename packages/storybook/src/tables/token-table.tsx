import { defineIcon, type IconProps } from "@iconlayer/react";
import type { ReactElement, ReactNode } from "react";
import { Block } from "../block/block.js";
import { Styles } from "../block/styles.js";
import type { DocumentedSystem, OpenSystem } from "../system/open-system.js";

const CSS = /* css */ `
  .il-table {
    overflow-x: auto;
    border: 1px solid var(--il-line);
    border-radius: 12px;

    table {
      width: 100%;
      border-collapse: collapse;
    }

    :is(th, td) {
      padding: 12px 16px;
      text-align: start;
      vertical-align: middle;
    }

    thead th {
      padding-block: 9px;
      background: var(--il-sunken);
      color: var(--il-muted);
      font-size: 12px;
      font-weight: 600;
    }

    tbody tr {
      border-top: 1px solid var(--il-line);
    }

    tbody th {
      width: 22%;
      font-weight: 650;
    }

    tbody th + td {
      width: 28%;
    }

    td > div {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 12px 24px;
      min-height: 28px;
    }

    @container (width < 480px) {
      :is(th, td) {
        padding-inline: 12px 0;
      }

      td > div {
        gap: 8px;
      }

      td > div > :nth-child(n + 4) {
        display: none;
      }
    }
  }
`;

export interface TableProps {
  /** What `createIconSystem` returned. Required. */
  system: DocumentedSystem;
  /** The icons to draw in each row. Default: the system's first five. */
  names?: readonly string[] | undefined;
}

interface TokenRow {
  token: string;
  value: ReactNode;
  /** The props that show the token. */
  look: { variant?: string; size: string | number; color?: string };
}

interface TokenTableProps extends Pick<TableProps, "names"> {
  system: OpenSystem;
  headings: { token: string; value: string };
  rows: readonly TokenRow[];
}

const SAMPLE_COUNT = 5;

/** Stands in for the icons of a system that has tokens and no names. */
const RING = /* @__PURE__ */ defineIcon(
  <svg fill="none" stroke="currentColor" strokeWidth={2}>
    <circle cx={12} cy={12} r={9} />
  </svg>,
);

function samplesOf(names: readonly string[]): IconProps[] {
  return names.length > 0 ? names.map((name) => ({ name })) : [{ icon: RING }];
}

/** One row for each token, with its value and the system's own icons drawn with it. */
export function TokenTable({ system, names, headings, rows }: TokenTableProps): ReactElement {
  const { Icon, iconNames } = system;
  const samples = samplesOf(names ?? iconNames.slice(0, SAMPLE_COUNT));
  return (
    <Block>
      <Styles name="table" css={CSS} />
      <div className="il-table">
        <table>
          <thead>
            <tr>
              <th scope="col">{headings.token}</th>
              <th scope="col">{headings.value}</th>
              <th scope="col">Example</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ token, value, look }) => (
              <tr key={token}>
                <th scope="row">{token}</th>
                <td>
                  <code className="il-muted">{value}</code>
                </td>
                <td>
                  <div>
                    {samples.map((sample, index) => (
                      <Icon key={index} {...sample} {...look} />
                    ))}
                  </div>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Block>
  );
}
