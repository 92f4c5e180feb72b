import { act } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { onTestFinished, vi } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function attach(container, start) {
  let root;
  document.body.append(container);
  act(() => void (root = start()));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  const all = () => [...container.querySelectorAll("svg")];
  return { container, all, svg: () => all()[0], rerender: (next) => act(() => root.render(next)) };
}

/** Mounts an element in the page until the test ends. */
export function render(element) {
  const container = document.createElement("div");
  return attach(container, () => {
    const root = createRoot(container);
    root.render(element);
    return root;
  });
}

/** Renders on the server, then hydrates. `errors` holds what React recovered from. */
export function hydrate(element) {
  const container = document.createElement("div");
  container.innerHTML = renderToString(element);
  const html = container.innerHTML;
  const errors = [];
  const onRecoverableError = (error) => errors.push(error);
  return {
    html,
    errors,
    ...attach(container, () => hydrateRoot(container, element, { onRecoverableError })),
  };
}

/** Collects console.warn and console.error until the test ends. */
export function watchConsole() {
  const messages = [];
  for (const method of ["warn", "error"]) {
    const spy = vi
      .spyOn(console, method)
      .mockImplementation((...parts) => messages.push(parts.join(" ")));
    onTestFinished(() => spy.mockRestore());
  }
  return messages;
}

export const css = (element) => getComputedStyle(element);

export const box = (element) => {
  const { width, height } = element.getBoundingClientRect();
  return [width, height];
};
