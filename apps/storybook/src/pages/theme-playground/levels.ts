import type { IconVariant, IconWeight } from "@iconlayer/react";
import { printProps } from "@iconlayer/storybook/internal";
import { exportOf, printImport, type Library } from "../../kit/library";
import { printComponent } from "../../kit/print-component";

export interface Level {
  variant?: IconVariant;
  weight?: IconWeight;
  size?: number;
  color?: string;
  mirrored?: boolean;
  reset?: boolean;
}

export type Setting = Exclude<keyof Level, "reset">;
export type Levels = Record<"outer" | "nested" | "props", Level>;

export const LEVEL_TITLES = {
  library: "Library default",
  outer: "Outer provider",
  nested: "Nested provider",
  props: "Props",
};

export const CHOICES: { [Name in Setting]: NonNullable<Level[Name]>[] } = {
  variant: ["default", "inactive", "active", "featured", "emphasis"],
  weight: ["thin", "light", "regular", "bold", "fill", "duotone"],
  size: [16, 24, 32, 48, 64, 80],
  color: ["royalblue", "seagreen", "chocolate", "crimson", "mediumorchid"],
  mirrored: [true, false],
};

export const START: Levels = {
  outer: { variant: "inactive", size: 48, color: "royalblue" },
  nested: { variant: "featured", size: 64 },
  props: { variant: "active" },
};

/** The level and the prop that decide a setting. `variant` and `weight` count as one. */
export function winner(levels: Levels, setting: Setting): [keyof typeof LEVEL_TITLES, Setting?] {
  const rivals: Setting[] =
    setting === "variant" || setting === "weight" ? ["weight", "variant"] : [setting];
  for (const level of ["props", "nested", "outer"] as const) {
    const prop = rivals.find((rival) => levels[level][rival] !== undefined);
    if (prop) return [level, prop];
    if (levels[level].reset) break;
  }
  return ["library"];
}

export function printLevels({ outer, nested, props }: Levels, library: Library): string {
  return printComponent(
    ['import { Icon, IconProvider } from "@iconlayer/react";', printImport(library, ["report"])],
    [
      `<IconProvider${printProps(outer)}>`,
      `  <IconProvider${printProps(nested)}>`,
      `    <Icon icon={${exportOf(library, "report")}}${printProps(props)} />`,
      "  </IconProvider>",
      "</IconProvider>",
    ],
  );
}
