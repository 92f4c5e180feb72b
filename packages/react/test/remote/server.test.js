import { loadSvg, RemoteIcon, svgCache } from "@iconlayer/react/remote";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { dot, startServer } from "../../../svg/test/load/svg-server.js";

const render = (src, props) => renderToString(createElement(RemoteIcon, { src, ...props }));

test("the server never fetches a src, and its HTML does not depend on its cache", async () => {
  const server = await startServer({ "/a.svg": dot(1) });
  const src = `${server.url}/a.svg`;
  const fetch = vi.spyOn(globalThis, "fetch");
  const html = render(src, { label: "Dot", size: "lg" });
  expect(html).toMatch(/^<svg[^>]* width="24"[^>]* aria-label="Dot"[^>]*><\/svg>$/);
  expect(render("/relative.svg", { label: "Dot", size: "lg" })).toBe(html);
  await new Promise((resolve) => setTimeout(resolve));
  expect(fetch).not.toHaveBeenCalled();

  await loadSvg(src);
  expect([svgCache.has(src), fetch.mock.calls.length]).toEqual([true, 1]);
  expect(render(src, { label: "Dot", size: "lg" })).toBe(html);
});

test("markup and data URIs are in the HTML, and so is the fallback of a bad one", () => {
  expect(render(dot(1))).toContain('r="1"');
  expect(render(`data:image/svg+xml,${encodeURIComponent(dot(2))}`)).toContain('r="2"');
  expect(render(undefined, { fallback: "none" })).toBe("none");
});
