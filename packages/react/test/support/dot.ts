const withRadius = (r) => ["svg", { viewBox: "0 0 24 24" }, ["circle", { cx: 12, cy: 12, r }]];

/** A glyph that is told from others, and its fill weight from its regular one, by a radius. */
export const dot = (r) => ({
  iconlayer: 1,
  weights: { regular: withRadius(r), fill: withRadius(r + 0.5) },
});

/** The radius of the circle that is shown, or 0 for an empty box. */
export function radius(svg) {
  const circles = [...svg.querySelectorAll("circle")];
  const shown = circles.find((circle) => getComputedStyle(circle.parentNode).display !== "none");
  return Number(shown?.getAttribute("r") ?? 0);
}
