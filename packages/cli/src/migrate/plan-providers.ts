import { isInside, propsOf } from "@iconlayer/scan";
import { COMBINED, type Inheritance } from "./inheritance.js";
import type { Provider } from "./read-provider.js";
import { placeName, type IconSite, type Site, type Survey } from "./survey-project.js";
import { attributeValue } from "./values.js";

/** Whether an `<Icon>` gives for itself all that a provider would. */
function overrides({ file, element }: Site, { settings }: Provider): boolean {
  const { byName } = propsOf(element);
  const gives = (name: string): boolean =>
    attributeValue(file, byName.get(name))?.optional === false;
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
    if (outer.library === "layer" || !(outer.inLayer || outer.paired)) return false;
    // Another library's settings are for its own icons below, unless the two would blend.
    const names = [...outer.settings.keys()].filter(
      (name) => outer.library === provider.library || provider.settings.has(name),
    );
    return names.some(letsThrough) && inheritance.mayBeUnder(outer, provider);
  });
}

/** Decides which providers become an `IconProvider`, and which of those must reset. */
export function planProviders(survey: Survey, inheritance: Inheritance, dir: string): void {
  const all = [...survey.providers.values()];
  const candidates = all.filter(({ inLayer, paired }) => !inLayer && !paired);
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
          (provider.reset || !overrides(site, provider)) && inheritance.mayBeUnder(provider, site),
      );
      if (!touched) continue;
      provider.left = `as an IconProvider it would also restyle the <Icon> at ${placeName({ file: touched.file, node: touched.element })}. Replace it by hand`;
      provider.inLayer = false;
      changed = true;
    }
  }
}

/** Marks the libraries' providers that must stay, for the icons that stay. */
export function keepNeededProviders(
  survey: Survey,
  inheritance: Inheritance,
  left: readonly IconSite[],
): void {
  for (const { file, element, origin } of left) {
    if (origin.source.set?.endsWith("/ssr")) continue;
    for (const provider of inheritance.nearest(origin.source.library.id, { file, element })) {
      provider.needed ??= `${origin.icon} at ${placeName({ file, node: element })} is not migrated`;
    }
  }
  for (const provider of survey.providers.values()) {
    if (provider.library !== "layer")
      provider.needed ??= survey.hiddenReaders.get(provider.library);
  }
}
