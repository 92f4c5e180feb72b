import { fileURLToPath } from "node:url";
import { bundle, countDifferentPixels } from "@iconlayer/test-kit";
import { beforeAll, describe, expect, test } from "vitest";
import {
  active,
  dot,
  eventually,
  gradient,
  STRICT_POLICY,
  svg,
  typed,
  withChromium,
} from "../../../svg/test/load/svg-server.js";

const open = withChromium();

const react18 = (name) =>
  fileURLToPath(new URL(`../../../../tooling/react-18/node_modules/${name}`, import.meta.url));

describe.each([
  [19, {}],
  [18, { react: react18("react"), "react-dom": react18("react-dom") }],
])("React %i", (_, alias) => {
  let script;
  beforeAll(async () => {
    script = await bundle(`import { app } from "./page.js"; window.app = app;`, {
      resolveDir: import.meta.dirname,
      mode: "development",
      alias,
    });
  });

  async function start(routes, options) {
    const all = { "/a.svg": dot(1), "/b.svg": dot(2), ...routes };
    const opened = await open(script, all, { body: "<main></main>", ...options });
    const app = await opened.page.evaluateHandle(() => window.app);
    const run = (work, argument) => app.evaluate(work, argument);
    return {
      ...opened,
      run,
      drawn: () => run((app) => app.drawn()),
      events: () => run((app) => app.events),
      /** Lets whatever the page has been sent arrive and render. */
      settle: () =>
        run(() => fetch("/settle").then(() => new Promise((done) => setTimeout(done, 100)))),
    };
  }

  test("it holds a box of the final size, class and label, and keeps the element", async () => {
    const { page, server, run, drawn, events, problems } = await start();
    const release = server.hold("/a.svg");
    await run(({ render, icon, h, IconProvider }) => {
      window.ref = { current: null };
      const placeholder = h("b", { style: { width: 8, height: 8, background: "red" } });
      const props = {
        label: "Dot",
        className: "own",
        ref: window.ref,
        placeholder,
        timeout: 99_000,
      };
      const children = h("rect", { width: 1, height: 1 });
      render(
        h(
          IconProvider,
          { size: "xl", className: "outer" },
          icon("/a.svg", { ...props, children }),
          "text",
        ),
      );
      window.first = window.ref.current;
    });
    const measure = () =>
      page.$eval("svg", (svg) => ({
        ...svg.getBoundingClientRect().toJSON(),
        line: svg.parentNode.offsetHeight,
        name: [svg.getAttribute("class"), svg.role, svg.ariaLabel],
        same: svg === window.first && svg === window.ref.current,
      }));
    const before = await measure();
    expect(before).toMatchObject({
      width: 32,
      height: 32,
      name: ["outer own", "img", "Dot"],
      same: true,
    });
    expect(await page.locator("b").boundingBox()).toMatchObject({
      x: before.x + 12,
      y: before.y + 12,
    });
    expect(await page.locator("rect").count()).toBe(0);

    release();
    await eventually(events).toEqual(["loaded /a.svg"]);
    expect([await drawn(), await measure()]).toEqual([["1"], before]);
    expect(
      await page.$eval("svg", (svg) => [...svg.children].map((child) => child.localName)),
    ).toEqual(["rect", "circle"]);
    expect(await page.$eval("svg", (svg) => svg.getAttributeNames().join())).not.toMatch(
      /src|timeout|placeholder/,
    );
    expect(problems).toEqual([]);
  });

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

  test.each(["cold", "warm in the browser", "warm on the server"])(
    "hydration is silent with a cache that is %s",
    async (state) => {
      const { run, drawn, events, problems } = await start();
      const html = await run(
        async ({ hydrate, icon, h, svgCache }, [state, markup]) => {
          const warm = () => svgCache.preload("/a.svg");
          if (state.endsWith("server")) await warm();
          const tree = h(
            "p",
            null,
            icon("/a.svg", { placeholder: "…" }),
            icon(markup, { onLoad: undefined }),
          );
          return hydrate(tree, state.endsWith("browser") ? warm : svgCache.clear);
        },
        [
          state,
          svg(
            `<clipPath id="c"><path d="M0 0h9v9z"/></clipPath><circle r="5" clip-path="url(#c)"/>`,
          ),
        ],
      );
      expect(html).toEqual(["box", "5"]);
      await eventually(events).toEqual([
        `${state.endsWith("browser") ? "cached" : "loaded"} /a.svg`,
      ]);
      expect([await drawn(), problems]).toEqual([["1", "5"], []]);
    },
  );

  test("providers, variants and a system's tokens apply", async () => {
    const line = `<svg viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"><circle cx="12" cy="12" r="6"/></svg>`;
    const { page, run, drawn, problems } = await start({ "/line.svg": line });
    await run(({ render, icon, h, createIconSystem, remoteIcon, IconProvider }) => {
      const { Icon } = createIconSystem({
        icons: { ring: remoteIcon("/line.svg") },
        sizes: { hero: 64 },
        colors: { danger: "red" },
        defaults: { size: "hero" },
      });
      render(
        h(
          IconProvider,
          { variant: "emphasis", color: "blue" },
          icon("/line.svg"),
          icon("/line.svg", { variant: "default", colorMode: "keep" }),
          h(Icon, { name: "ring", color: "danger" }),
        ),
      );
    });
    await eventually(drawn).toEqual(["6", "6", "6"]);
    const seen = await page.$$eval("svg", (all) =>
      all.map((svg) => {
        const { stroke, strokeWidth } = getComputedStyle(svg.querySelector("circle"));
        return [svg.getAttribute("width"), stroke, parseFloat(strokeWidth) > 2, svg.ariaHidden];
      }),
    );
    expect(seen).toEqual([
      ["1em", "rgb(0, 0, 255)", true, "true"],
      ["1em", "rgb(0, 0, 0)", false, "true"],
      ["64", "rgb(255, 0, 0)", true, "true"],
    ]);
    expect(problems).toEqual([]);
  });

  test("under Trusted Types, a strict CSP and <base>, it draws as <img> does", async () => {
    const { page, server, run, events, problems } = await start(
      {
        "/icons/red.svg": gradient("red"),
        "/icons/blue.svg": gradient("blue"),
        "/icons/green.svg": gradient("green"),
      },
      { head: `<base href="/icons/">`, policy: STRICT_POLICY },
    );
    await run(({ render, h }) =>
      render(
        ...["red", "blue", "green"].map((name) =>
          h("img", { src: `${name}.svg`, width: 24, height: 24 }),
        ),
      ),
    );
    await run(() => Promise.all([...document.images].map((image) => image.decode())));
    const images = await page.screenshot();
    await run(({ render, icon }, green) => {
      const sources = ["red.svg", "blue.svg", `data:image/svg+xml;base64,${btoa(green)}`];
      const hidden = icon("/icons/red.svg", { display: "none" });
      render(hidden, ...sources.map((src) => icon(src, { size: 24, placeholder: "…" })));
    }, gradient("green"));
    await eventually(events).toHaveLength(4);
    expect(countDifferentPixels(images, await page.screenshot())).toBe(0);
    expect([server.count("/icons/red.svg"), problems]).toEqual([2, []]);
  });

  test("nothing in a file runs or makes a request, and development says what was left out", async () => {
    const { page, server, run, drawn, settle, problems } = await start({ "/x.svg": active });
    await run(({ render, icon }) => render(icon("/x.svg#part")));
    await eventually(drawn).toEqual(["7"]);
    await page.dispatchEvent("circle", "click");
    await settle();
    expect(server.count("/leak")).toBe(0);
    expect(problems.join()).toMatch(/fragment .* is ignored.*"script" was left out/);
  });
});
