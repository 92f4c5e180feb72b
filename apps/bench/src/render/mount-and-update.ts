import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { time, type Times } from "./interleave.js";
import { UPDATED_SIZE, type Grid } from "./scenarios.js";

export function mountAndUpdate(grid: Grid): Times {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const render = (isUpdate: boolean): number =>
    time(() => flushSync(() => root.render(grid(isUpdate))));
  const times = { mount: render(false), update: render(true) };
  const drawn = container.querySelectorAll(`svg[width="${UPDATED_SIZE}"]:not(:empty)`).length;
  if (drawn === 0 || drawn !== container.firstElementChild?.children.length) {
    throw new Error(`Only ${drawn} icons were drawn.`);
  }
  root.unmount();
  container.remove();
  return times;
}
