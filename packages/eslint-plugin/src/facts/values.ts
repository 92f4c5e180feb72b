import { isIcon, type IconOrigin, type Origins, type Value } from "@iconlayer/scan";

export const constantsIn = (values: readonly Value[]): unknown[] =>
  values.flatMap((each) => (each.kind === "constant" ? [each.value] : []));

export const stringsIn = (values: readonly Value[]): string[] => [
  ...new Set(constantsIn(values).filter((value) => typeof value === "string")),
];

/** Whether every value is spelled out somewhere in the source. */
export const areKnown = (values: readonly Value[]): boolean =>
  values.every(({ kind }) => kind === "constant" || kind === "absent");

export function iconsIn(origins: Origins, values: readonly Value[]): IconOrigin[] {
  return values.flatMap((value) => {
    const origin = value.kind === "expression" ? origins.of(value.file, value.node) : undefined;
    return isIcon(origin) ? origin : [];
  });
}

/** The barrel that an icon is counted under. A server entry holds the same icons as the root. */
export const sourceOf = ({ source: { library, set } }: IconOrigin): string =>
  library.serverTwin ? library.package : set!;
