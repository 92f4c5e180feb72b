import { Icon, iconWeights, type IconVariant } from "@iconlayer/react";
import type { ReactElement } from "react";
import { samples } from "@/generated/samples";

export const VARIANTS = Object.keys(iconWeights) as IconVariant[];

export function Matrix(): ReactElement {
  return (
    <table className="grid-table matrix">
      <thead>
        <tr>
          <td />
          {VARIANTS.map((variant) => (
            <th key={variant} scope="col">
              {variant}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {samples.map(({ title, glyphs, origins }) => (
          <tr key={title}>
            <th scope="row">{title}</th>
            {VARIANTS.map((variant) => (
              <td key={variant} data-testid={`${title}-${variant}`}>
                <div>
                  {glyphs.map((glyph, index) => (
                    <Icon key={index} icon={glyph} variant={variant} size={28} />
                  ))}
                </div>
                <small className={origins[variant]}>{origins[variant]}</small>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
