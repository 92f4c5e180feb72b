import type { IconWeight } from "@iconlayer/core";
import {
  isIcon,
  relativePath,
  type Library,
  type Node,
  type Place,
  type Tracer,
} from "@iconlayer/scan";
import { groupBy } from "../../group-by.js";
import type { Site } from "../../rewrite/element-props.js";
import type { Option } from "../match-icons.js";
import type { IconUse, Survey } from "../survey/survey-project.js";
import { iconAt, isUnchanged, type SitePlan } from "./plan-site.js";

/** What becomes of one place that names an old icon. */
export interface IconPlan {
  use: IconUse;
  /** Why it stays, as a clause. */
  left?: string | undefined;
  /** It stays for its match, and not for anything at this place. */
  isUnmatched?: boolean;
  option?: Option;
  /** The weight of the export to import. */
  weight: IconWeight;
  sites: Map<Site["element"], SitePlan>;
}

export const placeName = ({ file, node }: Place): string =>
  `${relativePath(".", file.path)}:${file.locate(node.start).line}`;

export const whereIs = ({ file, element }: Site): string => placeName({ file, node: element });

/** Whether the icon is held in a variable or a prop, so that its type matters. */
export function isValue({ sites, lost, inLayer, library, form }: IconUse, tracer: Tracer): boolean {
  const isShared = (site: Site): boolean =>
    !isIcon(tracer.origins.of(site.file, iconAt(site, library, tracer)));
  const goesNowhere = form === "value" && sites.length + inLayer.length === 0;
  return goesNowhere || lost.length > 0 || sites.some(isShared);
}

/** The elements that draw old icons, each with the plans of all those icons. */
export function plansBySite(plans: readonly IconPlan[]): { site: Site; plans: IconPlan[] }[] {
  const pairs = plans.flatMap((plan) => plan.use.sites.map((site) => ({ site, plan })));
  return [...groupBy(pairs, ({ site }): Node => site.element).values()].map((group) => ({
    site: group[0].site,
    plans: group.map(({ plan }) => plan),
  }));
}

/** Whether an element may draw something besides the icons of these libraries. */
function drawsOthers(site: Site, libraries: readonly Library[], tracer: Tracer): boolean {
  const { icons, types, others } = tracer.iconsAt(site.file, iconAt(site, libraries[0]!, tracer));
  const isListed = ({ id }: Library): boolean => libraries.some((each) => each.id === id);
  // What is hidden has come through state or a store, as the icons that are seen to arrive have.
  const isForeign = others.some(({ kind }) => kind !== "hidden");
  return (
    isForeign || ![...icons.map(({ origin }) => origin.source.library), ...types].every(isListed)
  );
}

/** Why the icons that one element draws cannot go their own ways. */
function objection(site: Site, plans: readonly IconPlan[], survey: Survey): string | undefined {
  const going = plans.filter(({ left }) => !left).map((plan) => plan.sites.get(site.element)!);
  if (going.every(isUnchanged)) return undefined;
  const place = `it is drawn at ${whereIs(site)}`;
  if (!survey.mayChange(site.file)) return `${place}, which would have to change too`;
  if (new Set(going.map(({ edits }) => JSON.stringify(edits))).size > 1) {
    return `${place}, with icons that need other props`;
  }
  const staying = plans.find(({ left }) => left);
  if (staying && !going[0]!.suitsOld) {
    return `${place} with ${staying.use.name}, which stays and needs the props as they are`;
  }
  // An earlier run may have sent new icons here, which make nothing of the props that are removed.
  const { add, change } = going[0]!.edits;
  const news =
    add.length + change.length === 0
      ? plans.flatMap(({ option }) => option?.icon.set?.library ?? [])
      : [];
  if (drawsOthers(site, [...plans.map(({ use }) => use.library), ...news], survey.tracer)) {
    return `${place}, whose props would have to change for other components too`;
  }
}

/** Leaves icons as they are, until every element suits all that it draws. Says whether it left any. */
export function settleSites(plans: readonly IconPlan[], survey: Survey): boolean {
  let isChanged = false;
  for (const { site, plans: atSite } of plansBySite(plans)) {
    const why = objection(site, atSite, survey);
    for (const plan of why ? atSite : []) {
      isChanged ||= !plan.left;
      plan.left ??= why;
    }
  }
  return isChanged;
}
