import type { Tracer, Value as Found } from "@iconlayer/scan";
import { FIXED_LENGTH, sizeUtility } from "../css-effects.js";
import { asNumber, type TailwindVersions } from "./tailwind-version.js";
import type { Classes } from "../classes.js";
import type { ElementProps, Site } from "../element-props.js";

/** An icon's element, and what is known of the CSS that may size it. */
export interface StyledIcon {
  site: Site;
  props: ElementProps;
  ownClasses: Classes;
  /** With those that a provider may add. */
  allClasses: Classes[];
  survey: {
    tracer: Tracer;
    tailwind: TailwindVersions;
    styles?: { ruleFixes(className: string, side: string): boolean };
  };
}

export const SIDES = ["width", "height"];

/** The steps of Tailwind 3's default theme. Any other may be a class that does not exist. */
const STEP_IN_3 = /^(px|[0-3]\.5|\d|1[01246]|2[048]|3[26]|4[048]|5[26]|6[04]|72|80|96)$/;
/** Tailwind 4 computes any multiple of a quarter. */
const STEP_IN_4 = /^(px|\d+(\.(25|5|75))?)$/;

/** Whether this version of Tailwind has a class, and the class fixes a side. */
export function utilityFixes(name: string, side: string, version: number): boolean {
  const utility = sizeUtility(name);
  if (!utility?.sides.includes(side)) return false;
  const { sides, step, isVariable } = utility;
  if (version >= 4) return step === undefined || STEP_IN_4.test(step);
  const hasPrefix = sides.length === 1 || version >= asNumber("3.4");
  return hasPrefix && !isVariable && (step === undefined || STEP_IN_3.test(step));
}

const isFixedLength = (found: Found): boolean =>
  found.kind === "constant" &&
  (typeof found.value === "number" || FIXED_LENGTH.test(String(found.value)));

/** Whether its classes or its style always set both sides, so that the icon's own size never shows. */
export function isSizedByCss({ ownClasses, props, survey, site }: StyledIcon): boolean {
  const version = ownClasses.possible.length > 0 && survey.tailwind.of(site.file.path);
  const fixes = (name: string, side: string): boolean =>
    (!!version && utilityFixes(name, side, version)) ||
    // A CSS module is loaded with the file that names it. Another sheet may not be.
    (name.includes("#") && !!survey.styles?.ruleFixes(name, side));
  const style = props.value("style");
  const inStyle = (side: string): boolean =>
    !!style?.node &&
    !props.isSpread("style") &&
    survey.tracer.ownValues.of(site.file, style.node, [side]).every(isFixedLength);
  return SIDES.every((side) => inStyle(side) || ownClasses.alwaysHas((name) => fixes(name, side)));
}
