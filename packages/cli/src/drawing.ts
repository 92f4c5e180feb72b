import type { Drawing } from "@iconlayer/core/internal";

export function childElements([, , ...children]: Drawing): Drawing[] {
  return children.filter((child) => typeof child !== "string");
}

/** An element and every element inside it. */
export function elementsOf(drawing: Drawing, found: Drawing[] = []): Drawing[] {
  found.push(drawing);
  for (const child of childElements(drawing)) elementsOf(child, found);
  return found;
}

/** Whether a drawing is animated or has a style sheet. */
export function isDynamic(drawing: Drawing): boolean {
  return elementsOf(drawing).some(([tag]) => /^(style|set|animate.*)$/.test(tag));
}
