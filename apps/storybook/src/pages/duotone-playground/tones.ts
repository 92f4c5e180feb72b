import { printProps } from "@iconlayer/storybook/internal";
import { exportOf, printImport, type Library } from "../../kit/library";
import { printComponent } from "../../kit/print-component";

export interface Tones {
  color: string;
  secondaryColor: string;
  secondaryOpacity: number;
}

export const PRESETS = {
  Sunrise: { color: "#5468e8", secondaryColor: "#ffc850", secondaryOpacity: 0.9 },
  Tint: { color: "#5468e8", secondaryColor: "#5468e8", secondaryOpacity: 0.2 },
  Meadow: { color: "#178a5a", secondaryColor: "#a3e048", secondaryOpacity: 0.45 },
  Berry: { color: "#d6336c", secondaryColor: "#9775fa", secondaryOpacity: 0.35 },
} satisfies Record<string, Tones>;

export function printTones(tones: Tones, library: Library): string {
  const props = Object.entries({ variant: "featured", ...tones });
  return printComponent(
    ['import { Icon } from "@iconlayer/react";', printImport(library, ["notifications"])],
    [
      "<Icon",
      `  icon={${exportOf(library, "notifications")}}`,
      ...props.map(([name, value]) => ` ${printProps({ [name]: value })}`),
      "/>",
    ],
  );
}

export const printCss = ({ color, secondaryColor, secondaryOpacity }: Tones): string =>
  [
    ".promo {",
    `  color: ${color};`,
    `  --icon-secondary-color: ${secondaryColor};`,
    `  --icon-secondary-opacity: ${secondaryOpacity};`,
    "}",
  ].join("\n");
