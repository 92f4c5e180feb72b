import { describe, expect, test } from "vitest";
import { dot, eventually, typed, withChromium } from "../../../svg/test/load/svg-server.js";
import { MAJORS, withApp } from "./with-app.js";

const open = withChromium();

describe.each(MAJORS)("React %i", (major) => {
  const start = withApp(open, major);

  test("twenty copies make one request and one parse, and later mounts draw in the first commit", async () => {
    const { server, run, events, problems } = await start();
    await run(({ render, icon }) => {
      // The parser decodes a file strictly, once.
      const { decode } = TextDecoder.prototype;
      window.parses = 0;
      TextDecoder.prototype.decode = function (bytes) {
        if (this.fatal) window.parses++;
        return decode.call(this, bytes);
      };
      const props = (key) => ({ key, fetchOptions: { headers: { a: "1" } } });
      window.twenty = () => Array.from({ length: 20 }, (_, key) => icon("/a.svg", props(key)));
      render(window.twenty());
    });
    await eventually(events).toEqual(Array(20).fill("loaded /a.svg"));
    await run(({ render }) => render(window.twenty()));
    expect(await events()).toHaveLength(20);

    expect(await run(({ render }) => (render(), render(window.twenty())))).toEqual(
      Array(20).fill("1"),
    );
    await eventually(async () => (await events()).slice(20)).toEqual(
      Array(20).fill("cached /a.svg"),
    );
    expect([server.count("/a.svg"), await run(() => window.parses)]).toEqual([1, 1]);
    expect(problems).toEqual([]);
  });

  test.each([
    ["arrives", dot(1)],
    ["fails", 500],
  ])("the current src wins when an earlier one %s later", async (_, route) => {
    const { server, run, drawn, events, settle } = await start({
      "/a.svg": route,
      "/c.svg": dot(3),
    });
    const release = server.hold("/a.svg");
    await run(({ render, icon }) => render(icon("/a.svg")));
    await run(({ render, icon }) => render(icon("/b.svg")));
    await eventually(drawn).toEqual(["2"]);
    release();
    await eventually(() => server.to("/a.svg")[0]?.closed).toBe(true);
    await settle();
    expect([await drawn(), await events()]).toEqual([["2"], ["loaded /b.svg"]]);
    // Neither the old icon under a new src, nor a box for a known one.
    const swap = ({ render, icon }) => [render(icon("/c.svg")), render(icon("/b.svg"))];
    expect(await run(swap)).toEqual([["box"], ["2"]]);
  });

  test("a failure shows the fallback, reports a typed error, and is retried", async () => {
    const { page, server, run, drawn, events, problems } = await start({
      "/a.svg": typed("text/html", "<!doctype html><title>Sign in</title>"),
    });
    await run(({ render, icon, h }) => {
      window.ref = { current: null };
      const fallback = h("img", { src: "/a.png", alt: "PNG" });
      render(
        icon("/a.svg", { fallback, ref: window.ref }),
        icon("/none.svg", { placeholder: "…" }),
        icon(null, { fallback: null }),
      );
    });
    await eventually(async () => (await events()).sort()).toEqual([
      "html /a.svg",
      "invalid ",
      "status /none.svg",
    ]);
    expect([
      await page.getAttribute("img", "alt"),
      await drawn(),
      await page.textContent("main"),
    ]).toEqual(["PNG", ["box"], ""]);
    expect(await run(() => window.ref.current)).toBe(null);

    server.routes["/a.svg"] = dot(1);
    await run(({ retries }) => retries.forEach((retry) => retry()));
    await eventually(drawn).toEqual(["1", "box"]);
    await eventually(() => server.count("/none.svg")).toBe(2);
    expect(await run(() => window.ref.current.localName)).toBe("svg");
    // A retry that is out of date does nothing.
    await run(({ retries, svgCache }) =>
      svgCache.clear().then(() => retries.slice(0, 3).forEach((retry) => retry())),
    );
    expect([await drawn(), server.count("/a.svg")]).toEqual([["1", "box"], 2]);
    expect(problems).toEqual([]);
  });

  test("limits and bad input end in an error, never in a crash", async () => {
    const { run, events, problems } = await start({
      "/stall.svg": (_, response) => response.write("<svg"),
    });
    await run(({ render, icon, h, RemoteIcon }) =>
      render(
        icon("/stall.svg", { timeout: 200 }),
        icon("/a.svg", { maxBytes: 10 }),
        icon("/b.svg", { fetchOptions: { headers: { "not a name": "" } } }),
        icon("http://"),
        icon("<svg><g></svg>"),
        icon("/c.svg", { fetchOptions: null, colorMode: null }),
        h(RemoteIcon, { src: "/unheard.svg" }),
      ),
    );
    await eventually(async () => (await events()).sort()).toEqual([
      "invalid <svg><g></svg>",
      "network /b.svg",
      "network http://",
      "status /c.svg",
      "timeout /stall.svg",
      "too-large /a.svg",
    ]);
    await eventually(() => problems).toEqual([
      expect.stringMatching(/unheard\.svg: status 404\. Check/),
    ]);
  });

  test("new credentials load again, and are sent", async () => {
    const echo = (request, response) => response.end(dot(request.headers.authorization));
    const { run, drawn } = await start({ "/a.svg": echo });
    for (const authorization of ["3", "4"]) {
      const as = ({ render, icon }, headers) =>
        render(icon("/a.svg", { fetchOptions: { headers } }));
      expect(await run(as, { authorization })).toEqual(["box"]);
      await eventually(drawn).toEqual([authorization]);
    }
  });

  test("loading=lazy waits until the icon is near, unless the file is known", async () => {
    const { page, server, run, drawn, settle } = await start({ "/c.svg": dot(3) });
    const first = await run(async ({ render, icon, h, svgCache }) => {
      await svgCache.preload("/c.svg");
      const lazy = (src) => icon(src, { loading: "lazy", placeholder: "…" });
      return render(
        lazy("/a.svg"),
        h("p", { style: { height: 5000 } }),
        lazy("/b.svg"),
        lazy("/c.svg"),
      );
    });
    expect(first).toEqual(["box", "box", "3"]);
    await eventually(drawn).toEqual(["1", "box", "3"]);
    await settle();
    expect(server.count("/b.svg")).toBe(0);
    await page.locator("svg").last().scrollIntoViewIfNeeded();
    await eventually(drawn).toEqual(["1", "2", "3"]);
  });

  test("a mounted icon outlives its cache entry, and an unmounted one reports nothing", async () => {
    const { server, run, events, settle } = await start();
    const release = server.hold("/b.svg");
    await run(({ render, icon }) => render(icon("/a.svg"), icon("/b.svg")));
    await eventually(events).toEqual(["loaded /a.svg"]);
    expect(
      await run(({ render, icon, svgCache }) => (void svgCache.clear(), render(icon("/a.svg")))),
    ).toEqual(["1"]);
    release();
    await settle();
    expect([await events(), server.count("/a.svg")]).toEqual([["loaded /a.svg"], 1]);
  });
});
