import type { Markup, MarkupCase } from "@iconlayer/adapters/internal";

/** With nothing installed, the version is taken to be the latest. */
export const suitsVersion = ({ before }: MarkupCase, version: string | undefined): boolean =>
  !before || (!!version && version.localeCompare(before, "en", { numeric: true }) < 0);

export const merged = (markup: Markup, cases: readonly MarkupCase[]): Markup =>
  cases.reduce((all, { differences }) => ({ ...all, ...differences }), markup);

/** The ways in which one export of one version differs from its library's usual markup. */
export function casesFor(
  markup: Markup | undefined,
  { set, name, version }: { set: string; name: string; version: string | undefined },
): MarkupCase[] {
  return (markup?.cases ?? []).filter(
    (each) =>
      suitsVersion(each, version) &&
      (each.set?.test(set) ?? true) &&
      (each.name?.test(name) ?? true),
  );
}
