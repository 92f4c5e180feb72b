import { beforeEach, expect, test } from "vitest";
import { loadSvg, parseSvg, persistSvgCache, svgCache } from "../index.ts";
import { dot, eventually, startServer, svg } from "../../test/load/svg-server.js";

beforeEach(() => svgCache.clear());

test("preload fills the cache, and resolves to the failures", async () => {
  const server = await startServer({ "/a.svg": dot(1), "/b.svg": dot(2) });
  const [a, b, missing] = ["a", "b", "missing"].map((name) => `${server.url}/${name}.svg`);
  const first = svgCache.preload(a);
  expect([svgCache.has(a), svgCache.keys()]).toEqual([false, []]);
  expect(await first).toEqual([]);
  expect(await svgCache.preload([b, missing])).toMatchObject([{ code: "status", src: missing }]);
  expect(svgCache.keys()).toEqual([a, b]);
  expect(svgCache.has(a)).toBe(true);
  expect(svgCache.has(a, { fetchOptions: { credentials: "include" } })).toBe(false);
  await loadSvg(a);
  expect(server.count("/a.svg")).toBe(1);
});

test("set takes markup, bytes or a glyph, and bad SVG loses nothing", async () => {
  const { url } = await startServer();
  for (const [at, content] of [dot(0), Buffer.from(dot(1)), parseSvg(dot(2))].entries()) {
    svgCache.set(url, content);
    expect(await loadSvg(url)).toEqual(parseSvg(dot(at)));
  }
  for (const bad of ["<svg", 5, {}, undefined]) {
    expect(() => svgCache.set(url, bad)).toThrow(expect.objectContaining({ code: "invalid" }));
  }
  expect(await loadSvg(url)).toEqual(parseSvg(dot(2)));
});

test("delete forgets one source under all options, and keys shows no header", async () => {
  const { url } = await startServer();
  const options = { fetchOptions: { headers: { authorization: "secret" } } };
  svgCache.set(`${url}/a`, dot(1));
  svgCache.set(`${url}/a`, dot(1), options);
  svgCache.set(`${url}/b`, dot(2));
  expect(svgCache.keys()).toEqual([`${url}/a`, `${url}/b`]);
  void svgCache.delete(`${url}/a`);
  expect(svgCache.keys()).toEqual([`${url}/b`]);
});

test.each([
  ["clear", () => svgCache.clear(), undefined],
  ["delete", (src) => svgCache.delete(src), undefined],
  ["set", (src) => svgCache.set(src, dot(2)), 2],
])("a response that arrives after %s does not undo it", async (_, change, radius) => {
  const server = await startServer({ "/a.svg": dot(1) });
  const src = `${server.url}/a.svg`;
  const release = server.hold("/a.svg");
  const loading = loadSvg(src);
  await eventually(() => server.count("/a.svg")).toBe(1);
  await change(src);
  release();
  expect(await loading).toEqual(parseSvg(dot(1)));
  if (radius) expect(await loadSvg(src)).toEqual(parseSvg(dot(radius)));
  else expect(svgCache.has(src)).toBe(false);
});

test("the number of entries is bounded, and the least recently used go first", async () => {
  const { url } = await startServer();
  const glyph = parseSvg(dot(1));
  for (let at = 0; at < 6000; at++) {
    svgCache.set(`${url}/${at}`, glyph);
    if (at === 3000) await loadSvg(`${url}/0`);
  }
  expect(svgCache.keys().length).toBeLessThan(5000);
  expect([0, 1, 2000, 5999].map((at) => svgCache.has(`${url}/${at}`))).toEqual([
    true,
    false,
    true,
    true,
  ]);
});

test("the size is bounded, and a request in flight outlasts the eviction", async () => {
  const server = await startServer({ "/a.svg": dot(1) });
  const first = loadSvg(`${server.url}/a.svg`);
  const megabyte = parseSvg(svg(`<path d="M0 0${"h1".repeat(500_000)}"/>`));
  for (let at = 0; at < 15; at++) svgCache.set(`${server.url}/${at}`, megabyte);
  expect(svgCache.keys()).toHaveLength(9);
  await Promise.all([first, loadSvg(`${server.url}/a.svg`)]);
  expect(server.count("/a.svg")).toBe(1);
});

test("persistSvgCache is harmless on a server, and checks maxAge", async () => {
  const { url } = await startServer({ "/a.svg": dot(1) });
  const stop = persistSvgCache();
  expect(await loadSvg(`${url}/a.svg`)).toEqual(parseSvg(dot(1)));
  stop();
  for (const maxAge of [0, -1, NaN, "7d"])
    expect(() => persistSvgCache({ maxAge })).toThrow("maxAge");
});
