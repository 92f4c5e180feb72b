import type { IconVariant, IconWeight } from "@iconlayer/react";
import { printProps } from "@iconlayer/storybook/internal";
import { exportOf, printImport, type Library } from "../../kit/library";
import { indent, printComponent } from "../../kit/print-component";
import { SHEET_IMPORT } from "../../kit/print-example";

export interface Level {
  variant?: IconVariant;
  weight?: IconWeight;
  states?: { selected: IconVariant | false };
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
  states: [{ selected: "active" }, { selected: "emphasis" }, { selected: false }],
  size: [16, 24, 32, 48, 64, 80],
  color: ["royalblue", "seagreen", "chocolate", "crimson", "mediumorchid"],
  mirrored: [true, false],
};

/** A choice as the text of its option. */
export function labelOf(choice: Level[Setting]): string {
  return typeof choice === "object" ? `selected: ${choice.selected}` : String(choice ?? "");
}

export const START: Levels = {
  outer: { variant: "inactive", states: { selected: "active" }, size: 48, color: "royalblue" },
  nested: { variant: "featured", size: 64 },
  props: { variant: "active" },
};

/** The props that can decide a setting, the strongest on one level first. */
const RIVALS: Partial<Record<Setting, Setting[]>> = {
  variant: ["weight", "variant"],
  weight: ["weight", "variant"],
  states: ["states", "weight", "variant"],
};

/** The level and the prop that decide a setting. */
export function winner(
  levels: Levels,
  setting: Setting,
): { level: keyof typeof LEVEL_TITLES; prop?: Setting } {
  for (const level of ["props", "nested", "outer"] as const) {
    const prop = (RIVALS[setting] ?? [setting]).find((rival) => levels[level][rival] !== undefined);
    if (prop) return { level, prop };
    if (levels[level].reset) break;
  }
  return { level: "library" };
}

export function printLevels(levels: Levels, library: Library, isSelected = false): string {
  const { outer, nested, props } = levels;
  const hasStates = [outer, nested, props].some(({ states }) => states);
  const icon = `<Icon icon={${exportOf(library, "report")}}${printProps(props)} />`;
  const button = [
    `<button aria-label="Report" aria-pressed={${isSelected}}>`,
    `  ${icon}`,
    "</button>",
  ];
  return printComponent(
    [
      ...(hasStates ? [SHEET_IMPORT] : []),
      'import { Icon, IconProvider } from "@iconlayer/react";',
      printImport(library, ["report"]),
    ],
    [
      `<IconProvider${printProps(outer)}>`,
      `  <IconProvider${printProps(nested)}>`,
      ...indent(indent(hasStates ? button : [icon])),
      "  </IconProvider>",
      "</IconProvider>",
    ],
  );
}
