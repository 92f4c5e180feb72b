import { addStyle } from "./add-style.js";
import type { Attributes } from "./glyph.js";
import { readViewBox } from "./read-view-box.js";
import type { Settings } from "./settings.js";

function turnBox(root: Settings, isFlipped: boolean, followsPage: unknown, rotate?: number): void {
  if (followsPage) root["data-iconlayer-flip"] = "";
  if (isFlipped) {
    addStyle(root, { scale: "-1 1" });
    // styles.css repeats the flip, for where a CSP refuses the style.
    root["data-iconlayer"] = "mirrored";
  }
  if (rotate) addStyle(root, { rotate: `${rotate}deg` });
}

/**
 * Flips and rotates an icon. It returns the `<g>` elements to wrap the shapes in, innermost first,
 * which leaves every transform property of the `<svg>` to the user. With no `viewBox` the shapes have
 * no known centre, so `root` itself is turned, by its style.
 */
export function orient(
  root: Settings,
  { mirrored, rotate, dir }: Settings,
  directional: boolean | undefined,
  viewBox: unknown,
): Attributes[] {
  if (!mirrored && !directional && rotate == null) return [];
  const isFlipped = !mirrored !== !(directional && dir === "rtl");
  // No provider gives a direction, so styles.css flips the icon by the page's.
  const followsPage = directional && !dir;
  const box = readViewBox(viewBox);
  if (!box) {
    turnBox(root, isFlipped, followsPage, rotate);
    return [];
  }
  const { centreX, centreY } = box;
  // Only a square, in quarter turns, stays inside its box.
  if (rotate && (rotate % 90 || box.width !== box.height)) root.overflow ??= "visible";

  // React 18 and 19 spell the `transform-origin` attribute differently, so the centre is moved to 0.
  const groups: Attributes[] = followsPage
    ? [
        { transform: `translate(${-centreX})` },
        { "data-iconlayer-flip": "" },
        { transform: `translate(${centreX})` },
      ]
    : [];
  const turns = [];
  // Zero is written too, so that a transition has an element to start from.
  if (rotate != null) turns.push(`rotate(${rotate} ${centreX} ${centreY})`);
  if (isFlipped) turns.push(`matrix(-1 0 0 1 ${2 * centreX} 0)`);
  if (turns.length > 0) groups.push({ transform: turns.join(" ") });
  return groups;
}
