import { launchBrowser, serve } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

export const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${content}</svg>`;

/** A one-colour icon that its radius tells from others. */
export const dot = (radius) => svg(`<circle cx="12" cy="12" r="${radius}" fill="#123456"/>`);

export const gradient = (color) =>
  svg(
    `<linearGradient id="a"><stop stop-color="${color}"/><stop offset="1" stop-color="${color}"/></linearGradient>` +
      `<defs><rect id="b" width="24" height="24" fill="url(#a)"/></defs><use href="#b"/>`,
  );

/** Each part would request /leak from the test's own server, if it were kept. */
export const active = svg(
  `<script>fetch("/leak")</script><style>@import url(/leak);</style><image href="/leak"/>` +
    `<foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="/leak"/></foreignObject>` +
    `<circle r="7" onload="fetch('/leak')" onclick="fetch('/leak')"/>`,
);

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

/**
 * A loopback server for one test. A route is a body, a status or a handler, and may be changed at
 * any time. Nothing is cacheable, so a count is the number of requests that were made.
 */
export async function startServer(routes = {}) {
  const requests = [];
  const gates = new Map();
  const { url, close } = await serve(async (request, response) => {
    const path = request.url.split("?")[0];
    const seen = { path, headers: request.headers, closed: false };
    requests.push(seen);
    response.on("close", () => (seen.closed = true));
    const route = routes[path] ?? 404;
    await gates.get(path);
    response.setHeader("cache-control", "no-store");
    response.setHeader("content-type", path.endsWith(".png") ? "image/png" : "image/svg+xml");
    if (typeof route === "function") route(request, response);
    else if (typeof route === "number") response.writeHead(route).end();
    else response.end(route);
  });
  onTestFinished(close);
  const to = (path) => requests.filter((request) => request.path === path);
  return {
    url,
    routes,
    to,
    count: (path) => to(path).length,
    /** Delays a path's responses until the returned function is called. */
    hold(path) {
      let release;
      gates.set(path, new Promise((resolve) => (release = resolve)));
      return release;
    },
  };
}

export const typed = (type, body, headers) => (_, response) =>
  response.writeHead(200, { "content-type": type, ...headers }).end(body);

/** The strictest policy under which remote icons must still draw. */
export const STRICT_POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

/** Keeps one Chromium for a test file, and returns what opens a page that runs `script`. */
export function withChromium() {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  return async function open(script, routes, { head = "", body = "", policy } = {}) {
    const html = `<!doctype html><meta charset="utf-8">${head}<body>${body}<script type="module" src="/app.js"></script>`;
    const server = await startServer({
      "/": typed("text/html", html, policy && { "content-security-policy": policy }),
      "/app.js": typed("text/javascript", script),
      "/favicon.ico": 204,
      ...routes,
    });
    const context = await browser.newContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    /** Uncaught errors and console complaints, less the browser's own note of a failed request. */
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      const complains = /error|warning/.test(message.type());
      if (complains && !/Failed to load resource/.test(message.text()))
        problems.push(message.text());
    });
    await page.goto(server.url, { waitUntil: "domcontentloaded" });
    return { page, server, problems };
  };
}
