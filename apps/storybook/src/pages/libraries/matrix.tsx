import { Icon, iconWeights, type IconVariant } from "@iconlayer/react";
import type { ReactElement } from "react";
import { libraries } from "@/generated/libraries";
import { libraryNames, libraryTitles, type Library } from "../../kit/library";

export const VARIANTS = Object.keys(iconWeights) as IconVariant[];
export const NAMES = ["favorite", "message", "photo"] as const;

/** The story checks this against what is drawn with derivation switched off. */
export const isDrawn = (library: Library, variant: IconVariant): boolean =>
  library === "phosphor" || variant === "default";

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
        {libraryNames.map((library) => (
          <tr key={library}>
            <th scope="row">{library === "feather" ? "react-icons" : libraryTitles[library]}</th>
            {VARIANTS.map((variant) => (
              <td key={variant} data-testid={`${library}-${variant}`}>
                <div>
                  {NAMES.map((name) => (
                    <Icon key={name} icon={libraries[library][name]} variant={variant} size={30} />
                  ))}
                </div>
                {isDrawn(library, variant) ? (
                  <small>drawn</small>
                ) : (
                  <small className="derived">derived</small>
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
