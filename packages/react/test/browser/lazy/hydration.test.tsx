import { createRef, StrictMode, useId, useLayoutEffect, useState } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import "../../../styles.css";
import { hydrate, soon, stream } from "./hydrate.js";
import { createLoader } from "./loader.js";
import { dot, radius } from "../../support/dot.js";
import { LucideHeart } from "../../support/icons.js";
import { box, watchConsole } from "../../support/render.js";
import { Icon, IconProvider } from "../../../src/entries/index.js";
import { createCatalog, lazyIcon } from "../../../src/entries/lazy.js";

test.each(["mount", "visible", "idle", "manual"])(
  "a stream holds the real icon in place, with no script, when it loads on %s",
  async (when) => {
    const page = (icon) => (
      <IconProvider variant="emphasis">
        <Icon icon={icon} label="Like" />
      </IconProvider>
    );
    const html = await stream(page(lazyIcon(soon(LucideHeart), { when })));
    expect(html).toBe(await stream(page(LucideHeart)));
  },
);

test("the server's icon stays through parent and context updates, until its chunk is in", async () => {
  const ref = createRef();
  function Page({ icon }) {
    const [size, setSize] = useState(16);
    useLayoutEffect(() => setSize(40), []);
    return (
      <StrictMode>
        <IconProvider size={size}>
          <Icon icon={icon} title="Like" ref={ref}>
            <rect width="4" height="4" />
          </Icon>
        </IconProvider>
      </StrictMode>
    );
  }
  watchConsole();
  const html = await stream(<Page icon={lazyIcon(soon(dot(3)))} />);
  const loader = createLoader();
  const icon = lazyIcon(loader.load);
  const { svg, rerender } = hydrate(html, <Page icon={icon} />);
  rerender(<Page icon={icon} />);
  expect([radius(svg()), box(svg()), ref.current === svg()]).toEqual([3, [40, 40], true]);
  const before = svg().cloneNode(true);

  await loader.resolve(dot(3));
  expect(svg().isEqualNode(before)).toBe(true);
  expect(ref.current).toBe(svg());
});

test("an icon that waits is loaded as soon as its weight changes", async () => {
  const html = await stream(<Icon icon={lazyIcon(soon(dot(3)))} />);
  const loader = createLoader();
  const icon = lazyIcon(loader.load, { when: "manual" });
  const { svg, rerender } = hydrate(html, <Icon icon={icon} />);
  rerender(<Icon icon={icon} color="red" />);
  expect([loader.calls(), svg().getAttribute("color")]).toEqual([0, "red"]);
  rerender(<Icon icon={icon} variant="active" />);
  expect([loader.calls(), radius(svg())]).toEqual([1, 3]);
  await loader.resolve(dot(3));
  expect(radius(svg())).toBe(3.5);
});

test("the server's icon follows its control's state before its chunk is in", async () => {
  const page = (icon, isPressed) => (
    <button aria-pressed={isPressed}>
      <Icon icon={icon} states={{ selected: "active" }} />
    </button>
  );
  const html = await stream(page(lazyIcon(soon(dot(3))), false));
  const loader = createLoader();
  const icon = lazyIcon(loader.load, { when: "manual" });
  const { svg, rerender } = hydrate(html, page(icon, false));
  expect(radius(svg())).toBe(3);
  rerender(page(icon, true));
  expect([radius(svg()), loader.calls()]).toEqual([3.5, 0]);

  void icon.preload();
  await loader.resolve(dot(4));
  expect(radius(svg())).toBe(4.5);
});

test("the server's drawing goes when the name changes, and leaves no attribute behind", async () => {
  const stroked = {
    iconlayer: 1,
    weights: { regular: ["svg", { stroke: "red" }, ["circle", { r: 1 }]] },
  };
  const shard = { default: { a: stroked, b: dot(2) } };
  const server = createCatalog({ format: 1, shards: [soon(shard)] });
  const loader = createLoader();
  const client = createCatalog({ format: 1, shards: [loader.load] });
  const html = await stream(<Icon icon={server.icon("a")} />);
  const { svg, rerender } = hydrate(html, <Icon icon={client.icon("a")} />);
  rerender(<Icon icon={client.icon("a")} />);
  expect(radius(svg())).toBe(1);
  rerender(<Icon icon={client.icon("b")} />);
  expect(radius(svg())).toBe(0);
  await loader.resolve(shard);
  expect([radius(svg()), svg().getAttribute("stroke")]).toEqual([2, null]);
});

test("the server's icon outlasts a chunk that the browser cannot load", async () => {
  const html = await stream(<Icon icon={lazyIcon(soon(dot(3)))} />);
  const loader = createLoader();
  const onError = vi.fn();
  const { svg } = hydrate(
    html,
    <Icon icon={lazyIcon(loader.load, { fallback: dot(9), onError })} />,
  );
  await loader.reject(new Error("offline"));
  expect([radius(svg()), onError.mock.calls.length]).toEqual([3, 1]);
});

test("a failure on the server sends the fallback, and the next request tries again", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("disk")).mockResolvedValue(dot(3));
  const onError = vi.fn();
  const page = <Icon icon={lazyIcon(load, { fallback: dot(9), onError })} />;
  expect(await stream(page)).toContain('r="9"');
  expect(await stream(page)).toContain('r="3"');
  expect(onError).toHaveBeenCalledOnce();
});

test("renderToString, which cannot wait, gives a box until the icon has loaded", async () => {
  const icon = lazyIcon(soon(dot(3)));
  const html = renderToString(<Icon icon={icon} size={20} label="Like" />);
  expect(html).toMatch(/^<svg[^>]* width="20"[^>]* aria-label="Like"[^>]*><\/svg>$/);
  await icon.preload();
  expect(renderToStaticMarkup(<Icon icon={icon} />)).toContain('r="3"');
  expect(radius(hydrate(html, <Icon icon={icon} size={20} label="Like" />).svg())).toBe(3);
});

test("a box from the server gives way to the fallback", async () => {
  const html = renderToString(<Icon icon={lazyIcon(soon(dot(3)))} title="Like" />);
  const loader = createLoader();
  const icon = lazyIcon(loader.load, { fallback: dot(9), onError() {} });
  const { svg } = hydrate(html, <Icon icon={icon} title="Like" />);
  await loader.reject(new Error("offline"));
  expect([radius(svg()), loader.calls()]).toEqual([9, 1]);
});

test("a component with hooks is in the HTML at its size, and hydrates", async () => {
  const Logo = (props) => (
    <svg viewBox="0 0 24 24" {...props}>
      <circle id={useId()} cx="12" cy="12" r="12" />
    </svg>
  );
  const html = await stream(<Icon icon={lazyIcon(soon(Logo))} size={48} />);
  const loader = createLoader();
  const { svg } = hydrate(html, <Icon icon={lazyIcon(loader.load)} size={48} />);
  expect(box(svg().querySelector("circle"))).toEqual([48, 48]);
  await loader.resolve(Logo);
  expect(box(svg().querySelector("circle"))).toEqual([48, 48]);
});

test("a component that throws on the server leaves the page up", async () => {
  watchConsole();
  const Broken = () => {
    throw new Error("broken");
  };
  const html = await stream(
    <p>
      <Icon icon={lazyIcon(soon(Broken))} />
      text
    </p>,
  );
  expect(html).toMatch(/<\/svg>text<\/p>$/);
});
