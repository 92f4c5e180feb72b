import { createIconSystem, defineIcon } from "@iconlayer/react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { onTestFinished } from "vitest";

/** An icon that its radius tells from others, and whose fill weight is half a unit larger. */
export const dot = (r) => defineIcon({ regular: <circle r={r} />, fill: <circle r={r + 0.5} /> });

export const radiusIn = (element) => Number(element.querySelector("circle").getAttribute("r"));

export const options = {
  icons: { delete: dot(1), download: dot(2), "arrow-left": dot(3) },
  aliases: { trash: "delete" },
  variants: { solid: "fill" },
  sizes: { hero: "4rem", tiny: 8 },
  colors: { danger: "red" },
};

export const system = createIconSystem(options);

/** Mounts an element in the page until the test ends, and returns its container. */
export function render(element) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  flushSync(() => root.render(element));
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  return container;
}
