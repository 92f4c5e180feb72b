import type { Library, Place } from "@iconlayer/scan";
import { atFile } from "../../report-error.js";
import type { OpenedProject } from "../../rewrite/open-project.js";
import type { Matches, Option } from "../match-icons.js";
import type { Mention } from "../survey/find-mentions.js";
import type { IconUse, Survey } from "../survey/survey-project.js";
import type { Target } from "../target.js";
import { IconPlanner } from "./icon-planner.js";
import { isValue, plansBySite, settleSites, type IconPlan } from "./icon-plans.js";
import { planTypes, typeKind, type TypePlan } from "./plan-types.js";
import { Providers, type OldProvider } from "./providers.js";

/** Something that stays as it is. */
export interface LeftOver extends Place {
  what: string;
  /** As a clause. */
  why: string;
}

export interface SwitchPlan {
  icons: IconPlan[];
  /** Elements that draw whichever icon they are given, and that none is seen to reach. */
  typedSites: IconPlan[];
  types: TypePlan[];
  /** `isNeeded` says that some of the library's icons remain. */
  providers: (OldProvider & { isNeeded: boolean })[];
  left: LeftOver[];
  planner: IconPlanner;
}

/** A solid set's icons that share an element are filled together, or not at all. */
function evenWeights(plans: IconPlan[]): void {
  for (const { plans: atSite } of plansBySite(plans)) {
    if (new Set(atSite.flatMap(({ option }) => option?.weight ?? [])).size < 2) continue;
    for (const plan of atSite.filter(({ use, option }) => option && use.library.solidAtRest)) {
      plan.option = { ...plan.option!, name: plan.option!.icon.exportName, weight: "regular" };
    }
  }
}

function planIcons(survey: Survey, matches: Matches, planner: IconPlanner): IconPlan[] {
  const chosen = survey.icons.map((use): IconPlan => {
    const plan = { use, weight: "regular" as const, sites: new Map() };
    if (!survey.mayChange(use.file)) return { ...plan, left: "it is outside", isUnmatched: true };
    const { confidence, to, doubt } = matches.of(use);
    return confidence === "sure"
      ? { ...plan, option: to! }
      : { ...plan, left: doubt, isUnmatched: true };
  });
  evenWeights(chosen);
  return chosen.map((plan) =>
    plan.option ? atFile(plan.use.file.path, () => planner.plan(plan.use, plan.option!)) : plan,
  );
}

/** An element that is only declared to draw a library's icons is planned for a sample of them. */
function planTypedSites(
  survey: Survey,
  icons: IconPlan[],
  target: Target,
  planner: IconPlanner,
): IconPlan[] {
  const reached = new Set(icons.flatMap(({ use }) => use.sites.map(({ element }) => element)));
  const [icon] = target.icons;
  const option: Option = { icon: icon!, name: icon!.exportName, weight: "regular" };
  return survey.blindSites.flatMap((site) => {
    const mention = survey.others.find((each) => each.set && site.types.includes(each.library));
    if (!mention || reached.has(site.element) || mention.library.renders === "data") return [];
    const set = mention.set!;
    const { name } = set.icons.find((each) => !set.regularOf(each.name)) ?? set.icons[0]!;
    const at = { file: site.file, node: site.element };
    const use: IconUse = { ...mention, ...at, set, name, sites: [site], inLayer: [], lost: [] };
    return planner.plan(use, option);
  });
}

/** A type cannot hold both data and components, so the values that it describes go together. */
function settleData(plans: readonly IconPlan[], { others, tracer }: Survey): boolean {
  const typed = others.filter((each) => each.library.renders === "data" && typeKind(each));
  const values = plans.filter(
    ({ use }) => typed.some(({ library }) => library.id === use.library.id) && isValue(use, tracer),
  );
  const staying = values.find(({ left }) => left);
  const going = staying ? values.filter(({ left }) => !left) : [];
  for (const plan of going)
    plan.left = `it may share a type with ${staying!.use.name}, which stays`;
  return going.length > 0;
}

function whyOtherStays({ form, name, library, set }: Mention, target: Target): string {
  if (form === "whole") return "any of its icons may be taken here";
  if (!set) return `it comes from a part of ${library.package} whose icons cannot be listed`;
  const isUnknown = library.isIcon(name);
  return isUnknown
    ? `${set.specifier} ${set.version} has no such icon`
    : `${target.title} has no equal`;
}

/** Decides what changes. It reads the code, and edits nothing. */
export function planSwitch(
  opened: OpenedProject,
  survey: Survey,
  matches: Matches,
  target: Target,
): SwitchPlan {
  const providers = new Providers(opened, survey, target);
  const planner = new IconPlanner(opened, target, providers);
  const icons = planIcons(survey, matches, planner);
  const typedSites = planTypedSites(survey, icons, target, planner);
  const all = [...icons, ...typedSites];
  while (settleSites(all, survey) || settleData(all, survey));

  const asProvider = new Set(providers.old.map(({ mention }) => mention));
  const rest = survey.others.filter((each) => !typeKind(each) && !asProvider.has(each));
  const hasOthers = ({ id }: Library): boolean => rest.some(({ library }) => library.id === id);
  const isUsed = (library: Library): boolean =>
    hasOthers(library) || all.some(({ use, left }) => left && use.library.id === library.id);
  const changing = survey.others.filter(({ file }) => survey.mayChange(file));
  const types = planTypes(changing, all, survey.tracer, hasOthers);

  const left: LeftOver[] = [
    ...icons.flatMap(({ use, left: why, isUnmatched }) =>
      why && !isUnmatched ? { ...use, what: use.name, why } : [],
    ),
    ...typedSites.flatMap(({ use, left: why }) =>
      why ? { ...use, what: "This element", why } : [],
    ),
    ...rest.map((each) => {
      const what = each.form === "whole" ? each.library.package : each.name;
      return { ...each, what, why: whyOtherStays(each, target) };
    }),
    ...types
      .filter(({ outcome }) => outcome !== "new")
      .map(({ mention }) => ({
        ...mention,
        what: mention.name,
        why: "it is the type of icons that stay",
      })),
    ...survey.unread.map((file) => {
      return { file, node: file.program, what: "This file", why: "it cannot be parsed" };
    }),
  ].filter(({ file }) => survey.mayChange(file));
  const isGoing = ({ id }: Library): boolean =>
    all.some(({ use, left: why }) => !why && use.library.id === id);
  return {
    icons,
    typedSites,
    types,
    providers: providers.old
      .filter(
        ({ file, library }) => survey.mayChange(file) && (isGoing(library) || !isUsed(library)),
      )
      .map((provider) => ({ ...provider, isNeeded: isUsed(provider.library) })),
    left,
    planner,
  };
}
