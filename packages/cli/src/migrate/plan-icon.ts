import { childrenOf, installedSet, propsOf, relativePath, type LibraryId } from "@iconlayer/scan";
import { IconDraft, Left, type Change } from "./icon-draft.js";
import { UNSET, type Inheritance } from "./inheritance.js";
import { keepColor } from "./keep-color.js";
import { keepErased } from "./keep-erased.js";
import { keepInherited, valueToPin } from "./keep-inherited.js";
import { keepSize } from "./keep-size.js";
import { keepStroke } from "./keep-stroke.js";
import { libraryClasses } from "./library-classes.js";
import type { IconSite, Survey } from "./survey-project.js";
import { idOf, keysOf } from "./values.js";

/** Props that mean something to `Icon`, or to a library, and are not plain SVG attributes to both. */
const SPECIAL =
  /^(size|weight|mirrored|alt|nonScalingStroke|absoluteStrokeWidth|variants?|sizes|colors|icons?|name|label|rotate|dir|secondary(Color|Opacity)|system|children|dangerouslySetInnerHTML|titleId|iconNode|attr|weights)$/;
const TRANSLATED: Record<LibraryId, RegExp> = {
  phosphor: /^(size|weight|mirrored|alt)$/,
  lucide: /^(size|nonScalingStroke|absoluteStrokeWidth)$/,
  tabler: /^size$/,
  "react-icons": /^size$/,
  heroicons: /^$/,
};

function checkProps({ site, library, attributes, survey }: IconDraft): void {
  if (!TRANSLATED[library]) throw new Left("its library is not one that migrate rewrites");
  const hidden = survey.hiddenProviders.get(library) ?? survey.hiddenProviders.get("layer");
  if (hidden) throw new Left(`a provider is used in a way that cannot be followed, at ${hidden}`);
  const set = installedSet(site.origin);
  if (set && !set.find(site.origin.icon))
    throw new Left(`${set.specifier} ${set.version} has no such icon`);
  if (propsOf(site.element).spread) {
    throw new Left(
      "it spreads props, which Icon may read differently. Spell them out, or migrate it by hand",
    );
  }
  const special = [...attributes.keys()].find(
    (name) => SPECIAL.test(name) && !TRANSLATED[library]?.test(name),
  );
  if (special) throw new Left(`its ${special} prop would mean something else to Icon`);
  if (library !== "phosphor" && childrenOf(site.element).length > 0) {
    const theirs = /lucide|tabler/.test(library) ? "draws them over it" : "ignores them";
    throw new Left(`Icon draws children under the icon, and its library ${theirs}`);
  }
}

function keepAccessibility(draft: IconDraft): void {
  const { library, attributes, survey } = draft;
  if (attributes.has("alt")) {
    if (attributes.has("title")) throw new Left("it has both alt and title. Remove title");
    // Phosphor's alt is a tooltip too, which Icon's is not.
    draft.changes.push({ kind: "rename", name: "alt", to: "title" });
  }
  const named = ["alt", "title", "aria-label", "aria-labelledby"].some((name) =>
    attributes.has(name),
  );
  if (attributes.has("aria-hidden")) return;
  const hasTitle = childrenOf(draft.site.element).some(
    (child) =>
      child.type === "JSXElement" &&
      (child.openingElement.name as { name?: unknown }).name === "title",
  );
  const wasHidden =
    library === "heroicons" || (library === "lucide" && !named && !attributes.has("role"));
  if (!named && !wasHidden && (attributes.has("role") || attributes.has("tabIndex") || hasTitle)) {
    throw new Left(
      "Icon would hide it from screen readers, since no prop names it. Give it an aria-label",
    );
  }
  const { styleHidden } = survey.styles;
  if (styleHidden && wasHidden === named) {
    throw new Left(
      `Icon would change its aria-hidden, which ${relativePath(".", styleHidden)} styles`,
    );
  }
}

function keepMirroring(draft: IconDraft): void {
  const own = draft.own("mirrored");
  const ways = draft.inheritance.of(draft.site, "mirrored");
  const provided = ways.some(({ before }) => before !== UNSET && before !== idOf(false));
  if (own && own.literal !== true && provided) {
    throw new Left(
      "Phosphor lets a provider's mirrored beat an icon's own, and Icon does not. Remove the prop",
    );
  }
  // Phosphor's transform attribute is replaced by any other transform. Icon's scale adds to it.
  const css = draft.attributes.has("transform") ? "its transform" : draft.cssWith("transform");
  if (css && (provided || (own && own.literal !== false))) {
    throw new Left(`${css} may cancel its mirroring now, and would add to it under Icon`);
  }
  keepInherited(draft, "mirrored", false);
}

function keepWeight(draft: IconDraft): void {
  // A provider that cannot be read may give the variants other meanings.
  const variantsHold = ![...draft.survey.providers.values()].some(
    ({ inLayer, opaque }) => inLayer && opaque,
  );
  if (draft.own("weight")) {
    keepInherited(draft, "weight", "regular");
    if (variantsHold) draft.changes.push({ kind: "variant" });
  } else if (valueToPin(draft, "weight", "regular")) {
    if (variantsHold) draft.pin("variant", "default");
    else draft.pin("weight", "regular");
  }
  if (draft.library === "phosphor") valueToPin(draft, "secondaryColor");
}

function keepClassAndStyle(draft: IconDraft): void {
  for (const setting of ["className", "style", "attr"]) {
    const ways = draft.inheritance.of(draft.site, setting);
    if (draft.library === "phosphor" && draft.attributes.has(setting)) {
      if (ways.every(({ after }) => after === UNSET) && draft.own(setting)?.optional === false)
        continue;
      if (ways.some(({ after }) => after !== UNSET)) {
        throw new Left(
          `its ${setting} replaces a provider's in Phosphor, and would be added to it under Icon`,
        );
      }
    }
    valueToPin(draft, setting);
    if (setting !== "style") continue;
    // Under Icon a prop beats a provider's style of the same name.
    const keys = ways.flatMap(
      ({ to }) => (to?.settings.has("style") && keysOf(to.file, to.settings.get("style")!)) || [],
    );
    const beaten = keys.find((key) => draft.attributes.has(key));
    if (beaten)
      throw new Left(`a provider's style beats its ${beaten} now, and would not under Icon`);
  }
  const names = libraryClasses(draft);
  if (names.length > 0) draft.changes.push({ kind: "classes", names });
}

/** The changes that make an icon an `<Icon>` that looks the same, or the reason why none would. */
export function planIcon(
  site: IconSite,
  survey: Survey,
  inheritance: Inheritance,
): Change[] | string {
  const draft = new IconDraft(site, survey, inheritance);
  try {
    checkProps(draft);
    keepAccessibility(draft);
    keepErased(draft);
    keepWeight(draft);
    keepSize(draft);
    keepColor(draft);
    keepStroke(draft);
    keepMirroring(draft);
    keepClassAndStyle(draft);
    return draft.changes;
  } catch (error) {
    if (error instanceof Left) return error.message;
    throw error;
  }
}
