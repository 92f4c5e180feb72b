import { bundle } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import sample from "./fixtures/stored-format-1.json" with { type: "json" };
import { active, dot, eventually, withChromium } from "./svg-server.js";

const open = withChromium();

const script = await bundle(
  `import * as api from "../../src/index.ts";
  import { load, toRequest } from "../../src/internal.ts";
  Object.assign(window, api, {
    radius: (src, options) => load(toRequest(src, options)).then(
      ({ glyph, cached }) => api.toSvg(glyph).match(/ r="(\\d+)"/)[1] + (cached ? " cached" : ""),
      (error) => error.code,
    ),
    async stored() {
      const keys = [];
      for (const name of await caches.keys()) {
        for (const { url } of await (await caches.open(name)).keys()) keys.push([name, url]);
      }
      return keys;
    },
  });`,
  { resolveDir: import.meta.dirname },
);

async function start(options) {
  const opened = await open(script, { "/a.svg": dot(1), "/b.svg": dot(2) });
  const { page } = opened;
  const persist = (options) =>
    page.evaluate((options) => void window.persistSvgCache(options), options);
  const stored = () => page.evaluate(() => window.stored());
  if (options) await persist(options);
  return {
    ...opened,
    persist,
    stored,
    radius: (...args) => page.evaluate((args) => window.radius(...args), args),
    untilStored: (count) => eventually(async () => (await stored()).length).toBe(count),
    async reload(next = options) {
      await page.reload();
      await persist(next);
    },
    /** Rewrites the only entry. */
    tamper: (change) =>
      page.evaluate(async ({ body, headers }) => {
        const [[name, key]] = await window.stored();
        const cache = await caches.open(name);
        const old = await cache.match(key);
        const init = { headers: { ...Object.fromEntries(old.headers), ...headers } };
        await cache.put(key, new Response(body ?? (await old.text()), init));
      }, change),
  };
}

test("nothing is stored until it is asked for, or after it is turned off", async () => {
  const { page, radius, stored, untilStored, persist } = await start();
  await radius("/a.svg");
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
  await page.evaluate(() => window.persistSvgCache()());
  await radius("/a.svg?2");
  await persist({});
  await radius("/a.svg?3", { fetchOptions: { cache: "no-store" } });
  await radius("/missing.svg");
  await radius("/b.svg");
  await untilStored(1);
  expect((await stored())[0][0]).toBe("iconlayer:default:1");
});

test("a file survives a reload and loads offline", async () => {
  const { page, server, radius, untilStored, reload } = await start({});
  expect(await radius("/a.svg")).toBe("1");
  await untilStored(1);
  await reload();
  await page.context().setOffline(true);
  expect([await radius("/a.svg"), await radius("/b.svg")]).toEqual(["1 cached", "network"]);
  expect(server.count("/a.svg")).toBe(1);
});

test("a new version deletes the old one, and leaves other names alone", async () => {
  const { page, server, radius, untilStored, reload } = await start({ name: "a:b" });
  await radius("/a.svg");
  await untilStored(1);
  await page.evaluate(() => caches.open("an app's own"));
  await reload({ name: "a" });
  expect(await radius("/a.svg")).toBe("1");
  await untilStored(2);
  server.routes["/a.svg"] = dot(3);
  await reload({ name: "a", version: "next" });
  expect(await radius("/a.svg")).toBe("3");
  await eventually(() => page.evaluate(() => caches.keys())).toEqual([
    "iconlayer:a%3Ab:1",
    "an app's own",
    "iconlayer:a:next",
  ]);
});

test("an entry past its age is not used, and is swept even if nobody asks for it", async () => {
  const hour = 3_600_000;
  const { page, radius, untilStored, reload, persist } = await start({ maxAge: hour });
  await radius("/a.svg");
  await radius("/b.svg");
  await untilStored(2);
  await reload();
  expect(await radius("/b.svg")).toBe("2 cached");
  await page.clock.setFixedTime(Date.now() + 2 * hour);
  expect(await radius("/a.svg")).toBe("1");
  await persist({ maxAge: hour });
  await untilStored(1);
});

test.each([
  ["cut short", { body: dot(9).slice(0, 60) }],
  ["an HTML page", { body: "<html></html>" }],
  ["in a later format", { body: dot(9), headers: { "x-iconlayer-format": "2" } }],
  ["undated", { body: dot(9), headers: { "x-iconlayer-stored-at": "" } }],
  ["from the future", { body: dot(9), headers: { "x-iconlayer-stored-at": "99999999999999" } }],
  ["over maxBytes", { body: dot(9) + " ".repeat(1000) }],
])("an entry that is %s gives way to the network, and is replaced", async (_, change) => {
  const { page, radius, untilStored, reload, tamper, problems } = await start({});
  await radius("/a.svg");
  await untilStored(1);
  await reload();
  await tamper(change);
  expect(await radius("/a.svg", { maxBytes: 500 })).toBe("1");
  const body = async () => (await caches.match((await window.stored())[0]?.[1] ?? ""))?.text();
  await eventually(() => page.evaluate(body)).toBe(dot(1));
  expect(problems).toEqual([]);
});

test("what comes out of storage goes through the parser", async () => {
  const { page, radius, untilStored, reload, tamper } = await start({});
  await radius("/a.svg");
  await untilStored(1);
  await tamper({ body: active });
  await reload();
  expect(await radius("/a.svg")).toBe("7 cached");
  const glyph = await page.evaluate(() => window.loadSvg("/a.svg"));
  expect(JSON.stringify(glyph)).not.toMatch(/leak|script|foreignObject/);
});

test.each([
  ["missing", () => void delete window.caches],
  ["forbidden", () => void Object.defineProperty(window, "caches", { get: () => null.denied })],
  [
    "hanging",
    () => ["match", "open"].forEach((name) => (caches[name] = () => new Promise(() => {}))),
  ],
])("storage that is %s falls back to the network", async (_, spoil) => {
  const { page, radius, persist, problems } = await start();
  await page.evaluate(spoil);
  await persist({});
  expect(await radius("/a.svg")).toBe("1");
  await page.evaluate(() => window.svgCache.clear());
  expect(problems).toEqual([]);
});

test("storage that is full falls back to the network", async () => {
  const { page, server, radius, persist, stored, problems } = await start();
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: server.url, quotaSize: 1 });
  await persist({});
  expect(await radius("/a.svg")).toBe("1");
  // A removal waits for the writes before it.
  await page.evaluate(() => window.svgCache.delete("/b.svg"));
  expect(await stored()).toEqual([]);
  expect(await radius("/a.svg")).toBe("1 cached");
  expect(problems).toEqual([]);
});

test("credentials separate entries, and appear in no key", async () => {
  const { server, radius, stored, untilStored, reload } = await start({});
  server.routes["/a.svg"] = (request, response) =>
    response.end(dot(request.headers.authorization.at(-1)));
  const as = (user) =>
    radius("/a.svg?token=secret", {
      fetchOptions: { headers: { authorization: `secret-${user}` } },
    });
  expect([await as(1), await as(2)]).toEqual(["1", "2"]);
  await untilStored(2);
  await reload();
  expect([await as(2), await as(1), await as(3)]).toEqual(["2 cached", "1 cached", "3"]);
  for (const [, key] of await stored()) {
    expect(key).toMatch(/^https:\/\/iconlayer\.invalid\/[\da-f]{64}\?[\da-f]{64}$/);
  }
});

test("delete and clear reach storage, even when they are not awaited", async () => {
  const { page, server, radius, untilStored, stored } = await start({});
  await radius("/a.svg");
  await radius("/a.svg", { fetchOptions: { credentials: "omit" } });
  await radius("/b.svg");
  await untilStored(3);
  await page.evaluate(() => window.svgCache.delete("/a.svg"));
  expect(await stored()).toHaveLength(1);

  server.routes["/b.svg"] = dot(3);
  expect(await page.evaluate(() => (void window.svgCache.clear(), window.radius("/b.svg")))).toBe(
    "3",
  );

  const release = server.hold("/a.svg");
  const late = radius("/a.svg");
  await eventually(() => server.count("/a.svg")).toBe(3);
  await page.evaluate(() => window.svgCache.clear());
  release();
  await late;
  await page.evaluate(() => window.svgCache.delete("/b.svg"));
  expect(await stored()).toEqual([]);
});

test("a cache in format 1 opens", async () => {
  const { page, radius, persist } = await start();
  await page.context().setOffline(true);
  await page.evaluate(async ({ cacheName, entries }) => {
    const cache = await caches.open(cacheName);
    for (const { key, body, headers } of entries)
      await cache.put(key, new Response(body, { headers }));
  }, sample);
  await persist({ ...sample.options, maxAge: Infinity });
  const radii = sample.entries.map(({ src, fetchOptions }) => radius(src, { fetchOptions }));
  expect(await Promise.all(radii)).toEqual(["4 cached", "5 cached"]);
});
