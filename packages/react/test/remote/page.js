// The script of the test page. Tests describe trees with `h`, since they send functions to the page.
import { createElement, Fragment, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server.browser";
import * as iconlayer from "@iconlayer/react";
import * as remote from "@iconlayer/react/remote";

const container = document.querySelector("main");
const events = [];
const retries = [];
let root;

const callbacks = {
  onLoad: ({ src, cached }) =>
    events.push(`${cached ? "cached" : "loaded"} ${src.replace(origin, "")}`),
  onError(error, retry) {
    events.push(
      `${error instanceof remote.SvgLoadError && error.code} ${error.src.replace(origin, "")}`,
    );
    retries.push(retry);
  },
};

const strict = (trees) => createElement(StrictMode, null, createElement(Fragment, null, ...trees));

/** The radius of each dot on the page, or "box" for an icon without one. */
const drawn = () =>
  [...container.querySelectorAll("svg")].map(
    (svg) => svg.querySelector("circle")?.getAttribute("r") ?? "box",
  );

export const app = {
  ...iconlayer,
  ...remote,
  h: createElement,
  events,
  retries,
  drawn,
  /** A RemoteIcon that logs to `events`. Its callbacks are new in each render, as they are in apps. */
  icon: (src, props) =>
    createElement(remote.RemoteIcon, {
      src,
      onLoad: (...args) => callbacks.onLoad(...args),
      onError: (...args) => callbacks.onError(...args),
      ...props,
    }),
  /** Renders, and returns what the first commit drew, before any effect could change it. */
  render(...trees) {
    let first;
    const probe = createElement("i", { ref: (element) => void (element && (first ??= drawn())) });
    flushSync(() => (root ??= createRoot(container)).render(strict([...trees, probe])));
    return first;
  },
  /** Renders as a server would, runs `between`, and hydrates. Returns what the server drew. */
  async hydrate(tree, between) {
    container.innerHTML = renderToString(strict([tree]));
    const html = drawn();
    await between?.();
    root = hydrateRoot(container, strict([tree]));
    return html;
  },
};
