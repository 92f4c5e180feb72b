import { iconWeights, type IconVariant } from "@iconlayer/react";
import { Icon } from "../../../kit/icons";

const variants = Object.keys(iconWeights) as IconVariant[];
const names = ["home", "favorite", "message", "photo", "settings"] as const;

export default function VariantTable() {
  return (
    <table className="grid-table">
      <tbody>
        {variants.map((variant) => (
          <tr key={variant}>
            <th scope="row">
              {variant} <small>{iconWeights[variant]} weight</small>
            </th>
            {names.map((name) => (
              <td key={name}>
                <Icon name={name} variant={variant} size="xl" />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
