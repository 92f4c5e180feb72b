import { SCOPE } from "@iconlayer/core/internal";
import type { Rule } from "./read-css.js";

const KEYFRAME = /^ ?(from|to|[\d.]+%) ?$/;

/** Holds a selector to the icon's own elements. All gain one class, so their order stands. */
const confine = (selector: string): string =>
  KEYFRAME.test(selector)
    ? selector
    : `${selector.trim().replace(/:root/g, `.${SCOPE}:not(.${SCOPE} *)`)}.${SCOPE}`;

/** Writes rules as the text of a `<style>`. */
export const sheetText = (rules: Rule[]): string =>
  rules
    .map(([header, declarations, depth], at) => {
      const body = Object.entries(declarations).map((entry) => entry.join(":"));
      const end = "}".repeat(depth + 1 - (rules[at + 1]?.[2] ?? 0));
      return `${header[0] === "@" ? header : header.split(",").map(confine).join()}{${body.join(";")}${end}`;
    })
    .join("");
