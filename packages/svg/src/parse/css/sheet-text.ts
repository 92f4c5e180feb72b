import { SCOPE } from "@iconlayer/core/internal";
import type { Rule } from "../svg-element.js";

const KEYFRAME = /^ ?(from|to|[\d.]+%) ?$/;

/** The class that every element of the icon has. */
const IN_ICON = `.${SCOPE}`;
const ICON_ROOT = `${IN_ICON}:not(${IN_ICON} *)`;

/** Holds a selector to the icon's own elements. All gain one class, so their order stands. */
function confine(selector: string): string {
  if (KEYFRAME.test(selector)) return selector;
  return selector.trim().replaceAll(":root", ICON_ROOT) + IN_ICON;
}

function ruleText({ header, declarations, depth }: Rule, next: Rule | undefined): string {
  const start = header.startsWith("@") ? header : header.split(",").map(confine).join();
  const body = Object.entries(declarations).map(([name, value]) => `${name}:${value}`);
  const blocksEnded = depth + 1 - (next?.depth ?? 0);
  return `${start}{${body.join(";")}${"}".repeat(blocksEnded)}`;
}

/** Writes rules as the text of a `<style>`. */
export const sheetText = (rules: Rule[]): string =>
  rules.map((rule, at) => ruleText(rule, rules[at + 1])).join("");
