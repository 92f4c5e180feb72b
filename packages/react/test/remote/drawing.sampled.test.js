import { countDifferentPixels } from "@iconlayer/test-kit";
import { describe, expect, test } from "vitest";
import {
  active,
  eventually,
  gradient,
  STRICT_POLICY,
  svg,
  withChromium,
} from "../../../svg/test/load/svg-server.js";
import { MAJORS, withApp } from "./with-app.js";

const open = withChromium();

describe.each(MAJORS)("React %i", (major) => {
  const start = withApp(open, major);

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

  test("a control's state picks the variant, once the file is there", async () => {
    const line = `<svg viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"><circle r="6"/></svg>`;
    const { page, run, drawn, problems } = await start({ "/line.svg": line });
    await page.addStyleTag({ path: `${import.meta.dirname}/../../styles.css` });
    await run(({ render, icon, h, IconProvider }) =>
      render(
        h(
          IconProvider,
          { states: { selected: "emphasis" } },
          h("button", { "aria-pressed": true }, icon("/line.svg", { placeholder: "…" })),
          h("button", { "aria-pressed": false }, icon("/line.svg")),
        ),
      ),
    );
    await eventually(drawn).toEqual(["6", "6"]);
    const areBold = await page.$$eval("circle:visible", (circles) =>
      circles.map((circle) => parseFloat(getComputedStyle(circle).strokeWidth) > 2),
    );
    expect([areBold, problems]).toEqual([[true, false], []]);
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
