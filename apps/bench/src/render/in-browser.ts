import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { interleave, time } from "./interleave.js";
import { scenarios } from "./scenarios.js";

function mountAndUpdate(grid) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const render = (size, color) => time(() => flushSync(() => root.render(grid(size, color))));
  const times = { mount: render(24, "teal"), update: render(20, "crimson") };
  const drawn = container.querySelectorAll('svg[width="20"]:not(:empty)').length;
  if (drawn !== container.firstChild.children.length || drawn === 0)
    throw new Error(`Only ${drawn} icons were drawn.`);
  root.unmount();
  container.remove();
  return times;
}

globalThis.measure = async () => {
  const results = [];
  for (const { library, grids } of scenarios)
    results.push(...(await interleave(library, grids, mountAndUpdate)));
  return results;
};
