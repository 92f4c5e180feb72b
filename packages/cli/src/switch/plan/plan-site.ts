import type { IconWeight } from "@iconlayer/core";
import { isIcon, unwrap, type Library, type Node, type Tracer } from "@iconlayer/scan";
import { ElementProps, tagOf, type Site } from "../../rewrite/element-props.js";
import type { TailwindVersions } from "../../rewrite/sizing/tailwind-version.js";
import { declaredProps } from "./declared-props.js";
import type { Dialect } from "./dialect.js";
import { Draft, Left, type Inherited, type PropEdits } from "./draft.js";
import { keepOtherProps } from "./keep-other-props.js";
import { keepPaint } from "./keep-paint.js";
import { keepSize } from "./keep-size.js";
import { keepStroke } from "./keep-stroke.js";

export interface SitePlan {
  edits: PropEdits;
  /** The weight that the icon itself must bring, as a twin does. */
  weight: IconWeight;
  /** Whether the edits would leave an icon of the old library as it looks. */
  suitsOld: boolean;
  hasHiddenProps: boolean;
  /** What becomes the tag, where a renderer drew the icon. */
  drawn?: Node | undefined;
}

export interface SiteRequest {
  site: Site;
  library: Library;
  from: Dialect;
  to: Dialect;
  inherited: Inherited;
  /** The weight that the old icon has by itself, and whether the new one is drawn in a weight. */
  weight: IconWeight;
  hasWeight(weight: IconWeight): boolean;
}

/** The expression that says which icon an element draws. */
export function iconAt(site: Site, library: Library, tracer: Tracer): Node {
  const prop = library.renders === "data" && new ElementProps(tracer, site).written.get("icon");
  return prop && prop.value ? unwrap(prop.value) : tagOf(site);
}

/** Whether an expression can stand as a tag, once a variable has got a capital letter. */
function canBeTag({ file }: Site, node: Node, tracer: Tracer): boolean {
  if (node.type === "ConditionalExpression") {
    return [node.consequent, node.alternate].every((each) => isIcon(tracer.origins.of(file, each)));
  }
  if (node.type === "MemberExpression")
    return /^[\w$]+(\.[\w$]+)+$/.test(file.text.slice(node.start, node.end));
  const binding = file.bindingOf(node);
  if (!binding) return false;
  const isLocal = !binding.import && !file.exports.named.has(binding.name);
  return isLocal || /^[A-Z]/.test(binding.name) || isIcon(tracer.origins.of(file, node));
}

function keepWeight(draft: Draft, request: SiteRequest): IconWeight {
  const { to, weight, props, edits } = draft;
  if (weight === "regular") return weight;
  if (!request.hasWeight(weight))
    throw new Left(`${to.title} does not draw it in the ${weight} weight`);
  if (!to.weightProp) return weight;
  if (props.written.has(to.weightProp)) return "regular";
  draft.suitsOld = false;
  edits.add.push({ name: to.weightProp, value: weight });
  return "regular";
}

/** What must change in one element, so that it draws the new icon as it drew the old. Throws `Left`. */
export function planSite(
  request: SiteRequest,
  tracer: Tracer,
  tailwind: TailwindVersions,
): SitePlan {
  const { site, library, from, to, inherited } = request;
  const icon = iconAt(site, library, tracer);
  const isShared = !isIcon(tracer.origins.of(site.file, icon));
  const draft = new Draft(site, from, to, inherited, tracer, isShared);
  const isData = library.renders === "data";
  if (isData) {
    if (site.element.type !== "JSXElement" || !canBeTag(site, icon, tracer)) {
      throw new Left("its icon is computed, so it cannot become a tag");
    }
    draft.remove("icon");
    draft.suitsOld = false;
  }
  const accepts =
    isShared && !isData ? declaredProps(site, tracer, library.types?.props ?? []) : () => true;

  draft.weight = request.weight;
  keepPaint(draft, !!tailwind.of(site.file.path));
  keepSize(draft, { tailwind, accepts });
  keepStroke(draft);
  keepOtherProps(draft);
  const weight = keepWeight(draft, request);

  const { edits, suitsOld, hasHiddenProps } = draft;
  const refused = [...edits.add, ...edits.change].find(
    ({ name }) => name !== "className" && !accepts(name),
  );
  if (refused)
    throw new Left(`it would need ${refused.name}, which the type of its tag does not allow`);
  return { edits, weight, suitsOld, hasHiddenProps, drawn: isData ? icon : undefined };
}

export const isUnchanged = ({ edits: { add, remove, change } }: SitePlan): boolean =>
  add.length + remove.length + change.length === 0;

/** The same for an element that goes on drawing old icons too. */
export function forBoth(plan: SitePlan): SitePlan {
  const { forOld, remove, change } = plan.edits;
  if (!forOld) return plan;
  const kept = {
    remove: remove.filter((prop) => prop !== forOld.prop),
    change: [...change, forOld],
  };
  return { ...plan, edits: { ...plan.edits, ...kept } };
}
