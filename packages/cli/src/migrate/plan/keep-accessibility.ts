import { hostTag, relativePath } from "@iconlayer/scan";
import { contentOf } from "../../rewrite/element-props.js";
import type { IconDraft } from "./icon-draft.js";
import { Left } from "./left.js";

const NAMING_PROPS = ["alt", "title", "aria-label", "aria-labelledby"];

/** Whether it was meant to be met by assistive technology, though no prop names it. */
const isExposed = ({ props, site }: IconDraft): boolean =>
  props.has("role") ||
  props.has("tabIndex") ||
  contentOf(site).some((child) => child.type === "JSXElement" && hostTag(child) === "title");

export function keepAccessibility(draft: IconDraft): void {
  const { props, markup, survey } = draft;
  if (props.has("alt")) {
    if (props.has("title")) throw new Left("it has both alt and title", "Remove title");
    // The library's alt is a tooltip too, which Icon's is not.
    draft.rename("alt", "title");
  }
  if (props.has("aria-hidden")) return;
  const named = NAMING_PROPS.some((name) => props.has(name));
  const wasHidden =
    markup.hidden === "always" || (markup.hidden === "unnamed" && !named && !props.has("role"));
  if (!named && !wasHidden && isExposed(draft)) {
    throw new Left(
      "Icon would hide it from screen readers, since no prop names it",
      "Give it an aria-label",
    );
  }
  const { styleHidden } = survey.styles;
  if (styleHidden && wasHidden === named) {
    throw new Left(
      `Icon would change its aria-hidden, which ${relativePath(".", styleHidden)} styles`,
      "Give it an aria-hidden of its own, true or false",
    );
  }
}
