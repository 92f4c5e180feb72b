import { contentOf } from "../../rewrite/element-props.js";
import type { IconDraft } from "./icon-draft.js";
import { installedVersion } from "./icon-kinds.js";
import { Left } from "./left.js";

/** Props that mean something to `Icon`, or to a library, and are not plain SVG attributes to both. */
const SPECIAL_PROPS = [
  "absoluteStrokeWidth",
  "alt",
  "attr",
  "children",
  "colors",
  "dangerouslySetInnerHTML",
  "dir",
  "icon",
  "iconNode",
  "icons",
  "label",
  "mirrored",
  "name",
  "nonScalingStroke",
  "rotate",
  "secondaryColor",
  "secondaryOpacity",
  "size",
  "sizes",
  "states",
  "system",
  "titleId",
  "variant",
  "variants",
  "verticalAlign",
  "weight",
  "weights",
];

/** The first React that ignores the `defaultProps` of a function in JSX. */
const REACT_WITHOUT_DEFAULTS = 19;

function checkDefaultProps(draft: IconDraft): void {
  const missing = draft.markup.defaultProps?.find((name) => draft.own(name)?.optional !== false);
  const react = missing && installedVersion("react", draft.site.file.path);
  if (!missing || parseInt(react ?? "") < REACT_WITHOUT_DEFAULTS) return;
  throw new Left(
    `its default ${missing} is in defaultProps, which React ${REACT_WITHOUT_DEFAULTS} ignores. Give it a ${missing}`,
  );
}

/** Leaves an icon with a prop that has no translation, and drops those that its library ignored. */
export function checkProps(draft: IconDraft): void {
  const { site, library, markup, props, survey } = draft;
  const hidden = survey.hiddenProviders.get(library) ?? survey.hiddenProviders.get("layer");
  if (hidden) throw new Left(`a provider is used in a way that cannot be followed, at ${hidden}`);
  const special = SPECIAL_PROPS.find((name) => !draft.takes(name) && props.has(name));
  if (special) throw new Left(`its ${special} prop would mean something else to Icon`);
  if (markup.children !== "under" && contentOf(site).length > 0) {
    const theirs = markup.children === "over" ? "draws them over it" : "ignores them";
    throw new Left(`Icon draws children under the icon, and its library ${theirs}`);
  }
  checkDefaultProps(draft);
  for (const name of markup.ignoredProps ?? []) {
    draft.drop(name, `${library.title} ignores ${name}, and Icon would not`);
  }
}
