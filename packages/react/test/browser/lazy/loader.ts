import { act } from "react";

/** An `import()` that the test settles by hand. */
export function createLoader() {
  const attempts = [];
  const load = () => new Promise((resolve, reject) => attempts.push({ resolve, reject }));
  return {
    load,
    calls: () => attempts.length,
    resolve: (module) => act(async () => attempts.at(-1).resolve(module)),
    reject: (cause) => act(async () => attempts.at(-1).reject(cause)),
  };
}

const withRadius = (r) => ["svg", { viewBox: "0 0 24 24" }, ["circle", { cx: 12, cy: 12, r }]];

/** A glyph that is told from others, and its fill weight from its regular one, by a radius. */
export const dot = (r) => ({
  iconlayer: 1,
  weights: { regular: withRadius(r), fill: withRadius(r + 0.5) },
});

export const radius = (svg) => Number(svg.querySelector("circle")?.getAttribute("r") ?? 0);
