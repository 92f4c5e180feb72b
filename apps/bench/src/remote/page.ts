import { RemoteIcon } from "@iconlayer/react/remote";
import { createElement, type ElementType } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import InlineSvg from "react-inlinesvg";

const COMPONENTS: Record<"ours" | "peer", ElementType> = { ours: RemoteIcon, peer: InlineSvg };

export type Contender = keyof typeof COMPONENTS;

/** Mounts icons, and resolves to the milliseconds until all are drawn. */
export async function mount(which: Contender, files: number, count: number): Promise<number> {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const icons = Array.from({ length: count }, (_, key) =>
    createElement(COMPONENTS[which], { key, src: `/${key % files}.svg`, width: 24, height: 24 }),
  );
  const drawn = new Promise<void>((resolve) => {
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
