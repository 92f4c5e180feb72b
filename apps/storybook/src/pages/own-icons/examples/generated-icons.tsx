import { createIconSystem } from "@iconlayer/react";
import { icons } from "@/generated/icons";

const { Icon } = createIconSystem({ icons, defaults: { size: "xl", color: "var(--success)" } });

const variants = ["default", "inactive", "active", "featured", "emphasis"] as const;

export default function GeneratedIcons() {
  return (
    <table className="grid-table">
      <tbody>
        {variants.map((variant) => (
          <tr key={variant}>
            <th scope="row">{variant}</th>
            {(["pot", "seeds", "greenhouse", "water"] as const).map((name) => (
              <td key={name}>
                <Icon name={name} variant={variant} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
