import { RemoteIcon } from "@iconlayer/react/remote";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import InlineSvg from "react-inlinesvg";

const COMPONENTS = { ours: RemoteIcon, peer: InlineSvg };

/** Mounts icons, and resolves to the milliseconds until all are drawn. */
export async function mount(which, files, count) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const icons = Array.from({ length: count }, (_, key) =>
    createElement(COMPONENTS[which], { key, src: `/${key % files}.svg`, width: 24, height: 24 }),
  );
  const drawn = new Promise((resolve) => {
    const check = () => container.querySelectorAll("circle").length === count && resolve();
    new MutationObserver(check).observe(container, { childList: true, subtree: true });
  });
  const start = performance.now();
  flushSync(() => root.render(icons));
  await drawn;
  const time = performance.now() - start;
  root.unmount();
  container.remove();
  return time;
}
