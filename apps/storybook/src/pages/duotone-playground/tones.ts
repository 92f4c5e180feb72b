import { exportOf, printImport, type Library } from "../../kit/library";
import { printComponent, printEach, printTag } from "../../kit/print-component";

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

/** What the playground draws with, beside the tones. */
export const LOOK = { variant: "featured", size: 56 } as const;

export type TonesText = Record<"color" | "secondary" | "opacity", string>;

/** Tones as parameters of the URL, where a colour goes without its "#". */
export const writeTones = ({ color, secondaryColor, secondaryOpacity }: Tones): TonesText => ({
  color: color.slice(1),
  secondary: secondaryColor.slice(1),
  opacity: String(secondaryOpacity),
});

/** The tones that `writeTones` wrote. A value that the inputs cannot show gives way to the preset's. */
export function readTones({ color, secondary, opacity }: TonesText): Tones {
  const toColor = (digits: string) => (/^[\da-f]{6}$/.test(digits) ? `#${digits}` : undefined);
  const start = PRESETS.Sunrise;
  return {
    color: toColor(color) ?? start.color,
    secondaryColor: toColor(secondary) ?? start.secondaryColor,
    secondaryOpacity: /^(1|0(\.\d+)?)$/.test(opacity) ? Number(opacity) : start.secondaryOpacity,
  };
}

export function printTones(tones: Tones, library: Library): string {
  const icon = ` icon={${exportOf(library, "notifications")}}`;
  return printComponent(
    ['import { Icon } from "@iconlayer/react";', printImport(library, ["notifications"])],
    printTag("Icon", [icon, ...printEach({ ...LOOK, ...tones })], "/>"),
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
