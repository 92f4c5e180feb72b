import { isInside } from "@iconlayer/scan";
import { ElementProps, type Site } from "../../rewrite/element-props.js";
import type { Provider } from "../survey/read-provider.js";
import { siteName, type IconSite, type Survey } from "../survey/survey.js";
import type { Context } from "./icon-draft.js";
import { readsProvider } from "./icon-kinds.js";
import { COMBINED, type Inheritance } from "./inheritance.js";

/** Whether an `<Icon>` gives for itself all that a provider would. */
function overrides({ tracer }: Survey, site: Site, { settings }: Provider): boolean {
  const props = new ElementProps(tracer, site);
  const gives = (name: string): boolean => props.value(name)?.optional === false;
  return [...settings.keys()].every(
    (name) => !COMBINED.has(name) && (gives(name) || (name === "weight" && gives("variant"))),
  );
}

/** Whether something of an outer provider would show through, which the library never allowed. */
function needsReset(
  provider: Provider,
  all: readonly Provider[],
  inheritance: Inheritance,
): boolean {
  const letsThrough = (name: string): boolean =>
    COMBINED.has(name) || (provider.settings.get(name)?.optional ?? true);
  return all.some((outer) => {
    if (!outer.library || !(outer.inLayer || outer.paired)) return false;
    // Another library's settings are for its own icons below, unless the two would blend.
    const names = [...outer.settings.keys()].filter(
      (name) => outer.library === provider.library || provider.settings.has(name),
    );
    return names.some(letsThrough) && inheritance.mayBeUnder(outer, provider);
  });
}

/** Decides which providers become an `IconProvider`, and which of those must reset. */
export function planProviders({ survey, inheritance }: Context, dir: string): void {
  const all = [...survey.providers.values()];
  const candidates = all.filter((each) => !each.inLayer && !each.paired && !each.isInside);
  for (const provider of candidates) {
    provider.inLayer = !provider.left && isInside(dir, provider.file.path);
  }
  // One that turns out to stay can take away another's need to reset, so this goes round.
  for (let changed = true; changed;) {
    changed = false;
    for (const provider of candidates.filter(({ inLayer }) => inLayer)) {
      provider.reset = needsReset(provider, all, inheritance);
      const touched = survey.layerIcons.find(
        (site) =>
          (provider.reset || !overrides(survey, site, provider)) &&
          inheritance.mayBeUnder(provider, site),
      );
      if (!touched) continue;
      provider.left = `as an IconProvider it would also restyle the <Icon> at ${siteName(touched)}. Replace it by hand`;
      provider.inLayer = false;
      changed = true;
    }
  }
}

/** Marks the libraries' providers that must stay, for the icons that stay. */
export function keepNeededProviders(
  { survey, inheritance }: Context,
  left: readonly IconSite[],
): void {
  for (const site of left) {
    const readers = site.icons.filter(({ origin }) => readsProvider(origin));
    for (const library of [...readers.map(({ origin }) => origin.source.library), ...site.types]) {
      for (const provider of inheritance.nearest(library, site)) {
        provider.needed ??= `${site.name} at ${siteName(site)} is not migrated`;
      }
    }
  }
  for (const provider of survey.providers.values()) {
    provider.needed ??= provider.library && survey.hiddenReaders.get(provider.library);
  }
}
