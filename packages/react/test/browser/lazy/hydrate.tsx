import { act } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToReadableStream } from "react-dom/server";
import { expect, onTestFinished } from "vitest";
import { watchConsole } from "../../support/render.js";

export const soon = (value) => () => new Promise((resolve) => setTimeout(resolve, 5, value));
export const stream = async (element) => new Response(await renderToReadableStream(element)).text();

/** Hydrates HTML. Both sides make their own lazy icon, as two processes would. */
export function hydrate(html, element) {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = html;
  // One page has both renderers here, which React remarks on.
  const messages = watchConsole();
  const errors = [];
  let root;
  act(() => {
    root = hydrateRoot(container, element, { onRecoverableError: (error) => errors.push(error) });
  });
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
    expect([...errors, ...messages.filter((text) => !/multiple renderers/.test(text))]).toEqual([]);
  });
  return {
    svg: () => container.querySelector("svg"),
    rerender: (next) => act(() => root.render(next)),
  };
}
