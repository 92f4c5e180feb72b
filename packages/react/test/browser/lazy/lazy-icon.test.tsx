import { act, createRef, StrictMode, useLayoutEffect } from "react";
import { describe, expect, test, vi } from "vitest";
import { createLoader } from "./loader.js";
import { dot, radius } from "../../support/dot.js";
import { HeroHeart, LucideHeart, PhosphorHeart, TablerBell } from "../../support/icons.js";
import { box, render, watchConsole } from "../../support/render.js";
import { createIconSystem, Icon, IconProvider } from "../../../src/entries/index.js";
import { lazyGroup, lazyIcon, LazyIconError } from "../../../src/entries/lazy.js";
import { Icon as StaticIcon } from "../../../src/entries/static.js";

const frames = async () => {
  for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
};

describe("lazyIcon", () => {
  test("holds a box of the final size, class and label, and fills that same element", async () => {
    const messages = watchConsole();
    const loader = createLoader();
    const ref = createRef();
    const { svg } = render(
      <StrictMode>
        <IconProvider size="xl" className="outer" variant="active">
          <Icon icon={lazyIcon(loader.load)} className="own" label="Like" ref={ref} />
        </IconProvider>
      </StrictMode>,
    );
    const first = svg();
    const look = () => [box(svg()), svg().getAttribute("class"), svg().ariaLabel, svg().role];
    expect(look()).toEqual([[32, 32], "outer own", "Like", "img"]);
    expect([first.childElementCount, ref.current]).toEqual([0, first]);

    await loader.resolve({ default: dot(3) });
    expect(look()).toEqual([[32, 32], "outer own", "Like", "img"]);
    expect([radius(svg()), svg() === first, ref.current === first]).toEqual([3.5, true, true]);
    expect([loader.calls(), messages]).toEqual([1, []]);
  });

  test.each([
    ["Phosphor", PhosphorHeart],
    ["Lucide", LucideHeart],
    ["Tabler", TablerBell],
    ["Heroicons", HeroHeart],
  ])("draws %s exactly as the inline icon", async (_, Library) => {
    const lazy = lazyIcon(async () => Library);
    const { all } = render(
      <IconProvider variant="emphasis" color="red">
        <Icon icon={Library} title="Hint" />
        <Icon icon={lazy} title="Hint" />
      </IconProvider>,
    );
    await act(lazy.preload);
    expect(all()[1].isEqualNode(all()[0])).toBe(true);
  });

  test("once loaded, is in the first commit of a later mount", async () => {
    const icon = lazyIcon(async () => dot(3));
    expect(await icon.preload()).toEqual(dot(3));
    const commits = [];
    function Watch() {
      useLayoutEffect(() => void commits.push(radius(document.querySelector("svg"))));
      return <Icon icon={icon} />;
    }
    render(<Watch />);
    expect(commits).toEqual([3]);
  });

  test("the current icon wins when loads finish out of order", async () => {
    const [slow, fast] = [createLoader(), createLoader()];
    const { svg, rerender } = render(<Icon icon={lazyIcon(slow.load)} />);
    rerender(<Icon icon={lazyIcon(fast.load)} />);
    await fast.resolve(dot(2));
    await slow.resolve(dot(1));
    expect(radius(svg())).toBe(2);
  });

  test("works as a system's name, a provider's swap and under the static Icon", async () => {
    const [own, swap] = [lazyIcon(async () => dot(1)), lazyIcon(async () => dot(2))];
    const System = createIconSystem({ icons: { own }, sizes: { hero: 64 } });
    const { all } = render(
      <>
        <System.Icon name="own" size="hero" />
        <System.IconProvider icons={{ own: swap }}>
          <System.Icon name="own" />
        </System.IconProvider>
        <StaticIcon icon={own} variant="active" />
      </>,
    );
    expect(box(all()[0])).toEqual([64, 64]);
    await act(() => Promise.all([own.preload(), swap.preload()]));
    expect(all().map(radius)).toEqual([1, 2, 1.5]);
  });
});

describe("when", () => {
  test("visible waits until the box is near the viewport", async () => {
    const loader = createLoader();
    const { svg } = render(
      <div style={{ paddingTop: 5000 }}>
        <Icon icon={lazyIcon(loader.load, { when: "visible" })} />
      </div>,
    );
    await frames();
    expect(loader.calls()).toBe(0);
    svg().scrollIntoView();
    await expect.poll(loader.calls, { timeout: 30_000 }).toBe(1);
    await loader.resolve(dot(3));
    expect(radius(svg())).toBe(3);
  });

  test.each([
    ["with requestIdleCallback", window.requestIdleCallback],
    ["without it", undefined],
  ])("idle loads after the mount, %s", async (_, idle) => {
    vi.stubGlobal("requestIdleCallback", idle);
    const loader = createLoader();
    render(<Icon icon={lazyIcon(loader.load, { when: "idle" })} />);
    vi.unstubAllGlobals();
    expect(loader.calls()).toBe(0);
    await expect.poll(loader.calls, { timeout: 30_000 }).toBe(1);
  });

  test("manual waits for preload", async () => {
    const loader = createLoader();
    const icon = lazyIcon(loader.load, { when: "manual" });
    const { svg } = render(<Icon icon={icon} />);
    await frames();
    expect(loader.calls()).toBe(0);
    void icon.preload();
    await loader.resolve(dot(3));
    expect(radius(svg())).toBe(3);
  });

  test("an event counts from anywhere in the page, and before the icon mounts", async () => {
    const [early, late] = [createLoader(), createLoader()];
    const group = lazyGroup(early.load, { when: { event: "dialog:soon" } });
    const { svg } = render(<Icon icon={lazyIcon(late.load, { when: { event: "menu:soon" } })} />);
    document.body.dispatchEvent(new Event("dialog:soon"));
    expect([early.calls(), late.calls()]).toEqual([1, 0]);
    await early.resolve({ Close: dot(1) });
    expect(radius(render(<Icon icon={group.icon("Close")} />).svg())).toBe(1);

    window.dispatchEvent(new Event("menu:soon"));
    await late.resolve(dot(2));
    expect(radius(svg())).toBe(2);
  });
});

describe("a failure", () => {
  test("shows the fallback, is reported once with its cause, and can be retried", async () => {
    const loader = createLoader();
    const onError = vi.fn();
    const icon = lazyIcon(loader.load, { fallback: dot(9), onError });
    const { all } = render([1, 2].map((key) => <Icon key={key} icon={icon} variant="active" />));
    const cause = new TypeError("offline");
    await loader.reject(cause);
    expect(all().map(radius)).toEqual([9.5, 9.5]);
    expect([onError.mock.calls.length, loader.calls()]).toEqual([1, 1]);
    const [error, retry] = onError.mock.calls[0];
    expect(error).toBeInstanceOf(LazyIconError);
    expect(error).toMatchObject({ name: "LazyIconError", code: "load-failed", cause });

    retry();
    await loader.resolve(dot(3));
    expect(all().map(radius)).toEqual([3.5, 3.5]);
  });

  test("is not kept: the next mount tries again, for the failed icons too", async () => {
    const messages = watchConsole();
    const loader = createLoader();
    const icon = lazyIcon(loader.load);
    const first = render(<Icon icon={icon} size={20} />);
    await loader.reject(new Error("offline"));
    expect(box(first.svg())).toEqual([20, 20]);
    expect(messages).toEqual([expect.stringMatching(/did not load \(Error: offline\)/)]);
    render(<Icon icon={icon} />);
    await loader.resolve(dot(3));
    expect(radius(first.svg())).toBe(3);
  });

  test.each([undefined, null, "heart", 5, {}, { default: "/heart.svg" }, { Heart: dot(1) }])(
    "a loader that gives %j has found no icon",
    async (module) => {
      const onError = vi.fn();
      const icon = lazyIcon(async () => module, { fallback: dot(9), onError });
      const { svg } = render(<Icon icon={icon} />);
      expect(await act(icon.preload)).toBeUndefined();
      expect([radius(svg()), onError.mock.calls[0][0].code]).toEqual([9, "not-found"]);
    },
  );

  test("never rejects preload, though the loader or onError throws", async () => {
    const messages = watchConsole();
    const fail = () => {
      throw new Error("broken");
    };
    expect(await lazyIcon(fail, { onError: fail }).preload()).toBeUndefined();
    expect(messages).toEqual(["Error: broken"]);
  });
});

describe("lazyGroup", () => {
  test("loads its icons together, from named exports or a default map", async () => {
    const loader = createLoader();
    const group = lazyGroup(loader.load);
    const { all } = render(["A", "b"].map((name) => <Icon key={name} icon={group.icon(name)} />));
    await loader.resolve({ A: dot(1), default: { b: dot(2) } });
    expect([all().map(radius), loader.calls()]).toEqual([[1, 2], 1]);
    expect(await group.preload()).toBe(true);
  });

  test.each(["Missing", "constructor", "version"])("reports %s, which is no icon", async (name) => {
    const onError = vi.fn();
    const group = lazyGroup(async () => ({ version: "1" }), { when: "manual", onError });
    render(<Icon icon={group.icon(name)} />);
    await act(group.preload);
    expect(onError.mock.calls.map(([error]) => [error.code, error.icon])).toEqual([
      ["not-found", name],
    ]);
  });

  test("preload says whether it loaded, and tries again", async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue({});
    const onError = vi.fn();
    const group = lazyGroup(load, { onError });
    expect([await group.preload(), await group.preload()]).toEqual([false, true]);
    expect(onError).toHaveBeenCalledOnce();
  });
});
