import { createIconSystem } from "@iconlayer/react";
import { GearIcon } from "@phosphor-icons/react";
import { IconSettings } from "@tabler/icons-react";
import { SettingsIcon } from "lucide-react";

const { Icon } = createIconSystem({
  sizes: {
    xs: { size: 12, strokeWidth: 1.5, weight: "bold" },
    sm: { size: 16, strokeWidth: 2 },
    md: { size: 20, strokeWidth: 1.75 },
    lg: { size: 24, strokeWidth: 1.75 },
    xl: { size: 32, strokeWidth: 1.5 },
    xxl: { size: 48, strokeWidth: 1.5, weight: "light" },
    hero: { size: 64, strokeWidth: 1.25, weight: "light" },
  },
});

const scale = ["xs", "sm", "md", "lg", "xl", "xxl", "hero"] as const;
const libraries = { Phosphor: GearIcon, Lucide: SettingsIcon, Tabler: IconSettings };

export default function Scale() {
  return (
    <div className="stack">
      {Object.entries(libraries).map(([library, icon]) => (
        <div key={library} className="row">
          {scale.map((size) => (
            <Icon key={size} icon={icon} size={size} />
          ))}
          <span className="muted">{library}</span>
        </div>
      ))}
    </div>
  );
}
