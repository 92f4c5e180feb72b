import { ICON_PROPS } from "@iconlayer/core/internal";
import { contentOf } from "../../rewrite/element-props.js";
import { installedVersion } from "../../rewrite/markup-cases.js";
import type { IconDraft } from "./icon-draft.js";
import { Left } from "./left.js";

/** Props that mean something to a library, and that `Icon` would take for plain SVG attributes. */
const LIBRARY_PROPS = [
  "absoluteStrokeWidth",
  "dangerouslySetInnerHTML",
  "iconNode",
  "titleId",
  "verticalAlign",
  "weights",
];

/** Props that do not mean the same to `Icon` and to a library. */
const SPECIAL_PROPS = Object.entries(ICON_PROPS)
  .flatMap(([name, { attribute, common }]) => (attribute || common ? [] : name))
  .concat(LIBRARY_PROPS);

/** The first React that ignores the `defaultProps` of a function in JSX. */
const REACT_WITHOUT_DEFAULTS = 19;

function checkDefaultProps(draft: IconDraft): void {
  const missing = draft.markup.defaultProps?.find((name) => draft.own(name)?.optional !== false);
  const react = missing && installedVersion("react", draft.site.file.path);
  if (!missing || parseInt(react ?? "") < REACT_WITHOUT_DEFAULTS) return;
  throw new Left(
    `its default ${missing} is in defaultProps, which React ${REACT_WITHOUT_DEFAULTS} ignores`,
    `Give it a ${missing}`,
  );
}

/** Leaves an icon with a prop that has no translation, and drops those that its library ignored. */
export function checkProps(draft: IconDraft): void {
  const { site, library, markup, props, survey } = draft;
  const hidden = survey.hiddenProviders.get(library) ?? survey.hiddenProviders.get("layer");
  if (hidden)
    throw new Left(
      `a provider is used in a way that cannot be followed, at ${hidden}`,
      "Write it there as a JSX element, or migrate by hand",
    );
  const special = SPECIAL_PROPS.find((name) => !draft.takes(name) && props.has(name));
  if (special)
    throw new Left(
      `its ${special} prop would mean something else to Icon`,
      "Remove that prop, or migrate it by hand",
    );
  if (markup.children !== "under" && contentOf(site).length > 0) {
    const theirs = markup.children === "over" ? "draws them over it" : "ignores them";
    throw new Left(
      `Icon draws children under the icon, and its library ${theirs}`,
      "Remove the children, or migrate it by hand",
    );
  }
  checkDefaultProps(draft);
  for (const name of markup.ignoredProps ?? []) {
    draft.drop(name, `${library.title} ignores ${name}, and Icon would not`);
  }
}
