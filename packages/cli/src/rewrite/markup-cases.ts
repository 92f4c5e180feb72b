import type { Markup, MarkupCase } from "@iconlayer/adapters/internal";
import { findPackage, readManifest, type Library } from "@iconlayer/scan";
import { dirname } from "node:path";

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

/** The version of a package that a file would import. */
export function installedVersion(name: string, path: string): string | undefined {
  const folder = findPackage(name, dirname(path));
  return folder && readManifest(folder)?.version;
}

/** A library's usual markup, in the version that a file would import. */
export function installedMarkup(
  { markup, package: name }: Library,
  path: string,
): Markup | undefined {
  const version = installedVersion(name, path);
  return markup && merged(markup, casesFor(markup, { set: "", name: "", version }));
}
