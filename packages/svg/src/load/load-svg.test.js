import { gzipSync } from "node:zlib";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { loadSvg, parseSvg, SvgError, SvgLoadError, svgCache } from "../index.ts";
import { dot, eventually, startServer, svg, typed } from "../../test/load/svg-server.js";

beforeEach(() => svgCache.clear());

const failure = (promise) => promise.then(expect.unreachable, (error) => error);

describe("sources", () => {
  const text = svg(`<text y="20" width="100%" fill="#123456">é ✓ 100% #1</text>`);

  test.each([
    ["markup", text],
    ["markup after a byte-order mark and blank lines", `\ufeff\n  ${text}`],
    ["an encoded data URI", `data:image/svg+xml,${encodeURIComponent(text)}`],
    ["an unencoded data URI", `data:image/svg+xml;utf8,${text}`],
    ["a half-encoded data URI", `data:image/svg+xml,${text.replaceAll("#", "%23")}`],
    ["base64", `DATA:image/svg+xml;charset=utf-8;BASE64,${Buffer.from(text).toString("base64")}`],
    [
      "base64 of UTF-16",
      `data:;base64,${Buffer.from(`\ufeff${text}`, "utf16le").toString("base64")}`,
    ],
  ])("%s needs no fetch", async (_, src) => {
    const fetch = vi.spyOn(globalThis, "fetch");
    expect(await loadSvg(src)).toEqual(parseSvg(text));
    expect(fetch).not.toHaveBeenCalled();
    fetch.mockRestore();
  });

  test.each([
    ["text/html", typed("text/html", text)],
    ["application/octet-stream", typed("application/octet-stream", text)],
    ["gzip", typed("image/svg+xml", gzipSync(text), { "content-encoding": "gzip" })],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["a redirect", (_, response) => response.writeHead(302, { location: "/b.svg" }).end()],
  ])("valid SVG served as %s loads", async (_, route) => {
    const { url } = await startServer({ "/a.svg": route, "/b.svg": text });
    expect(await loadSvg(new URL("/a.svg", url))).toEqual(parseSvg(text));
  });

  test("a file is read as parseSvg reads it, with every colour name", async () => {
    const file = svg('<path fill="rebeccapurple"/><path fill="#639"/>');
    expect(await loadSvg(file)).toEqual(parseSvg(file));
    expect(JSON.stringify(await loadSvg(file))).not.toContain("rebeccapurple");
  });

  test("colorMode reaches the parser, and has its own entry", async () => {
    const { url } = await startServer({ "/a.svg": dot(1) });
    expect(JSON.stringify(await loadSvg(`${url}/a.svg`))).not.toContain("#123456");
    expect(JSON.stringify(await loadSvg(`${url}/a.svg`, { colorMode: "keep" }))).toContain(
      "#123456",
    );
  });
});

describe("failures", () => {
  test.each([
    ["status", 404, /status 404/],
    ["status", 503, /status 503/],
    ["invalid", 204, /Cannot load/],
    ["network", (request) => request.socket.destroy(), /fetch failed/],
    ["html", typed("text/html", `<!DOCTYPE html><html><body>${dot(1)}`), /an HTML page/],
    ["html", `\n<!-- sign in --><html lang="en"></html>`, /an HTML page/],
    ["invalid", `{"error":"gone"}`, /Cannot load/],
    ["invalid", `<svg>\n<foreignObject><div></svg>`, /line 2/],
  ])("%s is typed and is not cached (%#)", async (code, route, message) => {
    const server = await startServer({ "/a.svg": route });
    const src = `${server.url}/a.svg`;
    const error = await failure(loadSvg(src));
    expect(error).toBeInstanceOf(SvgLoadError);
    expect(error).toMatchObject({ name: "SvgLoadError", code, src });
    expect(error.message).toMatch(message);
    expect(error.message).toContain(src);
    expect(error.status).toBe(code === "status" ? route : undefined);
    if (code === "invalid") expect(error.cause).toBeInstanceOf(SvgError);

    server.routes["/a.svg"] = dot(1);
    expect(await loadSvg(src)).toEqual(parseSvg(dot(1)));
  });

  test.each([undefined, null, "", " ", "<svg", "data:;base64,*", "data:,%ff", "data:"])(
    "%j is invalid",
    async (src) => expect((await failure(loadSvg(src))).code).toBe("invalid"),
  );

  test("a relative URL on a server says what it needs", async () => {
    expect((await failure(loadSvg("/a.svg"))).message).toContain("needs an absolute URL");
  });

  test("a header that fetch refuses is an error, and takes no other entry", async () => {
    const { url } = await startServer({ "/a.svg": dot(1) });
    await loadSvg(`${url}/a.svg`);
    const fetchOptions = { headers: { "not a name": "1" } };
    expect((await failure(loadSvg(`${url}/a.svg`, { fetchOptions }))).code).toBe("network");
  });

  const drip = (_, response) => {
    const timer = setInterval(() => response.write(" "), 10);
    response.on("close", () => clearInterval(timer));
  };

  test.each([
    ["never answers", () => {}],
    ["stops in the body", (_, response) => response.write("<svg")],
    ["drips for ever", drip],
  ])("a server that %s is cut off", async (_, route) => {
    const server = await startServer({ "/a.svg": route });
    const error = await failure(loadSvg(`${server.url}/a.svg`, { timeout: 300 }));
    expect(error.code).toBe("timeout");
    await eventually(() => server.to("/a.svg").every(({ closed }) => closed)).toBe(true);
  });

  test("an infinite timeout waits", async () => {
    const slow = (_, response) => setTimeout(() => response.end(dot(1)), 50);
    const { url } = await startServer({ "/a.svg": slow });
    expect(await loadSvg(`${url}/a.svg`, { timeout: Infinity })).toEqual(parseSvg(dot(1)));
  });

  const endless = (_, response) => {
    const pour = () => response.write(" ".repeat(100_000));
    response.on("drain", pour);
    pour();
  };

  test.each([
    ["endless", endless],
    [
      "small until it is unzipped",
      typed("", gzipSync(" ".repeat(6e6)), { "content-encoding": "gzip" }),
    ],
  ])("a response that is %s is cut off at 5 MB", async (_, route) => {
    const server = await startServer({ "/a.svg": route });
    const error = await failure(loadSvg(`${server.url}/a.svg`, { maxBytes: Infinity }));
    expect(error.code).toBe("too-large");
    await eventually(() => server.to("/a.svg")[0].closed).toBe(true);
  });

  test("maxBytes is the largest size that loads", async () => {
    const { url } = await startServer({ "/a.svg": dot(1) });
    const load = (maxBytes) => loadSvg(`${url}/a.svg`, { maxBytes });
    expect((await failure(load(dot(1).length - 1))).code).toBe("too-large");
    expect(await load(dot(1).length)).toEqual(parseSvg(dot(1)));
  });
});

describe("sharing", () => {
  test("twenty calls, and a later one, make one request and one glyph", async () => {
    const server = await startServer({ "/a.svg": dot(1) });
    const glyphs = await Promise.all(
      Array.from({ length: 20 }, () => loadSvg(`${server.url}/a.svg`)),
    );
    glyphs.push(await loadSvg(`${server.url}/x/../a.svg`));
    expect(new Set(glyphs).size).toBe(1);
    expect(server.count("/a.svg")).toBe(1);
  });

  test("requests that differ never share, in flight or later", async () => {
    let served = 0;
    const server = await startServer({ "/a.svg": (_, response) => response.end(dot(++served)) });
    const variants = [
      undefined,
      { credentials: "include" },
      { credentials: "omit" },
      { headers: { credentials: "include" } },
      { headers: { authorization: "one" } },
      { headers: new Headers({ authorization: "two" }) },
      { headers: [["authorization", "three"]] },
      { method: "POST", body: "one" },
      { method: "POST", body: "two" },
    ];
    const loadAll = () =>
      Promise.all(variants.map((fetchOptions) => loadSvg(`${server.url}/a.svg`, { fetchOptions })));
    const glyphs = await loadAll();
    expect(new Set(glyphs.map((glyph) => JSON.stringify(glyph))).size).toBe(variants.length);
    expect(await loadAll()).toEqual(glyphs);
    expect(served).toBe(variants.length);
  });

  test("a body that no key can hold is refused, not shared", async () => {
    const server = await startServer({ "/a.svg": dot(1) });
    const fetchOptions = { method: "POST", body: new URLSearchParams({ icon: "one" }) };
    const error = await failure(loadSvg(`${server.url}/a.svg`, { fetchOptions }));
    expect(error.message).toContain("body");
    expect(server.count("/a.svg")).toBe(0);
  });

  test("spellings of one request share", async () => {
    const server = await startServer({ "/a.svg": dot(1) });
    for (const fetchOptions of [
      { mode: "cors", headers: { A: "1", b: "2" } },
      { headers: new Headers({ B: "2", a: "1" }), mode: "cors", credentials: undefined },
    ]) {
      await loadSvg(`${server.url}/a.svg`, { fetchOptions });
    }
    expect(server.count("/a.svg")).toBe(1);
  });

  test("headers that change after the call do not change the request", async () => {
    const echo = (request, response) => response.end(dot(request.headers.authorization));
    const { url } = await startServer({ "/a.svg": echo });
    const headers = new Headers({ authorization: "1" });
    const first = loadSvg(`${url}/a.svg`, { fetchOptions: { headers } });
    headers.set("authorization", "2");
    expect(await first).toEqual(parseSvg(dot(1)));
  });

  test.each(["no-store", "no-cache", "reload"])(
    "cache: %s shares only the flight",
    async (cache) => {
      const server = await startServer({ "/a.svg": dot(1) });
      const load = () => loadSvg(`${server.url}/a.svg`, { fetchOptions: { cache } });
      await Promise.all([load(), load()]);
      await load();
      expect(server.count("/a.svg")).toBe(2);
    },
  );
});
