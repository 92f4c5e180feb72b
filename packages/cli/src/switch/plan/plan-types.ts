import type { Library, Tracer } from "@iconlayer/scan";
import { partsOf, isWritten } from "../../rewrite/element-props.js";
import type { Mention } from "../survey/find-mentions.js";
import { isValue, type IconPlan } from "./icon-plans.js";

/** What becomes of a place that names one of an old library's types. */
export interface TypePlan {
  mention: Mention;
  kind: "icon" | "props";
  /** `both` lets it hold the icons of either library, while some of the old remain. */
  outcome: "new" | "both" | "old";
}

export function typeKind({ library, name, isIcon, form }: Mention): TypePlan["kind"] | undefined {
  // `typeof Home` stands for any icon.
  if (isIcon) return form === "type" ? "icon" : undefined;
  if (library.types?.icon.includes(name) && form !== "value") return "icon";
  return library.types?.props.includes(name) && form !== "value" ? "props" : undefined;
}

/** `hasOthers` says that old icons are also taken in ways that are not followed, as by a name. */
export function planTypes(
  mentions: readonly Mention[],
  plans: readonly IconPlan[],
  tracer: Tracer,
  hasOthers: (library: Library) => boolean,
): TypePlan[] {
  const values = plans.filter(({ use }) => isValue(use, tracer));
  return mentions.flatMap((mention): TypePlan[] => {
    const kind = typeKind(mention);
    if (!kind) return [];
    const { library, file, form } = mention;
    const isOwn = ({ use }: IconPlan): boolean => use.library.id === library.id;
    const isAnyLeft = hasOthers(library) || values.some((plan) => isOwn(plan) && plan.left);
    if (kind === "props") {
      const isSpreadHere = ({ use, left }: IconPlan): boolean =>
        !!left && use.sites.some((site) => site.file === file && !partsOf(site).every(isWritten));
      const stays = isAnyLeft || plans.some((plan) => isOwn(plan) && isSpreadHere(plan));
      return [{ mention, kind, outcome: stays ? "old" : "new" }];
    }
    if (!isAnyLeft) return [{ mention, kind, outcome: "new" }];
    const isAnyGoing = values.some((plan) => isOwn(plan) && !plan.left);
    return [{ mention, kind, outcome: isAnyGoing && form === "type" ? "both" : "old" }];
  });
}
