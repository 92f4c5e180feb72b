import * as React from "react";
import { describe, expect, test, vi } from "vitest";
import { clientReference, toHtml, toPayload } from "./render-flight.js";

// Imported after the hooks that stand in for a bundler are registered.
const root = await import("@iconlayer/react");
const staticEntry = await import("@iconlayer/react/static");
const { HeartIcon } = await import("@phosphor-icons/react/dist/ssr/Heart");
const { StarIcon } = await import("@phosphor-icons/react/dist/ssr/Star");
const { default: Clock } = await import("lucide-react/dist/esm/icons/clock.mjs");
const { IconBell } = await import("@tabler/icons-react");
const { default: Map } = await import("@heroicons/react/24/outline/MapIcon");
const { FiCamera } = await import("react-icons/fi");

const { Icon, IconProvider, createIconSystem, defineIcon } = root;
const outline = (icon, weight = "regular") =>
  JSON.stringify(defineIcon(icon).weights[weight]).match(/"d":"([^"]+)/)[1];
const roots = (html) => html.match(/<svg[^>]*>/g);
const count = (text, part) => text.split(part).length - 1;

test("the react-server condition is on", () => {
  expect(React.createContext).toBeUndefined();
  expect(() => root.useIconTheme()).toThrow('"use client"');
});

test("five libraries obey nested providers, and props beat them", async () => {
  const icons = [HeartIcon, Clock, IconBell, Map, FiCamera].map((icon, key) => (
    <Icon key={key} icon={icon} />
  ));
  const html = await toHtml(
    <IconProvider size={30} color="blue" variant="inactive">
      <IconProvider color="red" variant="emphasis">
        {icons}
        <Icon icon={HeartIcon} size={9} variant="active" />
      </IconProvider>
    </IconProvider>,
  );
  expect(roots(html).map((svg) => / width="(\d+)/.exec(svg)[1])).toEqual([
    "30",
    "30",
    "30",
    "30",
    "30",
    "9",
  ]);
  expect(count(html, 'color="red"')).toBe(6);
  expect(html).toContain(outline(HeartIcon, "bold"));
  expect(html).toContain(outline(HeartIcon, "fill"));
  for (const svg of roots(html).slice(1, 5))
    expect(+/stroke-width="([\d.]+)/.exec(svg)[1]).toBeGreaterThan(2);
});

describe("a system", () => {
  const system = createIconSystem({
    icons: { like: HeartIcon, star: StarIcon, time: Clock },
    aliases: { love: "like" },
    fallback: IconBell,
    variants: { subtle: "thin" },
    defaults: { size: "md" },
  });

  test("has its tokens, aliases and fallback, under a provider that swaps a name", async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const html = await toHtml(
      <system.IconProvider variant="subtle">
        <system.Icon name="like" />
        <system.IconProvider icons={{ like: StarIcon }}>
          <system.Icon name="love" />
        </system.IconProvider>
        <system.Icon name="constructor" variant="default" />
      </system.IconProvider>,
    );
    const drawn = html.split("</svg>");
    expect(drawn[0]).toContain(outline(HeartIcon, "thin"));
    expect(drawn[1]).toContain(outline(StarIcon, "thin"));
    expect(drawn[2]).toContain(outline(IconBell));
    expect(count(html, ' width="20"')).toBe(3);
  });

  test("sends a repeated icon and its own tokens once, and no other icon", async () => {
    const payload = await toPayload(
      Array.from({ length: 50 }, (_, key) => <system.Icon key={key} name="like" />),
    );
    expect(
      [outline(HeartIcon, "bold"), "subtle", outline(StarIcon)].map((part) => count(payload, part)),
    ).toEqual([1, 1, 0]);
  });
});

describe("a team's own component", () => {
  const Frame = (props) => <svg viewBox="0 0 4 4" {...props} />;
  const Dot = () => <circle r="2" />;
  const Hooked = (props) => (
    <Frame {...props}>
      <circle r="2" data-id={React.useId()} />
    </Frame>
  );

  test.each([
    [
      "plain",
      (props) => (
        <svg {...props}>
          <circle r="2" />
        </svg>
      ),
    ],
    [
      "nested",
      (props) => (
        <Frame {...props}>
          <Dot />
        </Frame>
      ),
    ],
    ["with a hook", Hooked],
    ["with a hook, in defineIcon", defineIcon({ regular: Hooked })],
    [
      "async",
      async (props) => (
        <Frame {...await props}>
          <Dot />
        </Frame>
      ),
    ],
  ])("%s: obeys a provider, and can be one of its icons", async (_kind, source) => {
    const html = await toHtml(
      <IconProvider size={30} icons={{ own: source }}>
        <Icon icon={source} />
        <Icon name="own" />
      </IconProvider>,
    );
    expect([count(html, ' width="30"'), count(html, '<circle r="2"')]).toEqual([2, 2]);
  });

  test("is read again for each request", async () => {
    let tenant = "first";
    const Brand = () => (
      <svg>
        <text>{tenant}</text>
      </svg>
    );
    await toPayload(<Icon icon={Brand} />);
    tenant = "second";
    expect(await toPayload(<Icon icon={Brand} />)).toContain("second");
  });

  test("that is not plain SVG is drawn from its props alone", async () => {
    const Boxed = (props) => (
      <span>
        <Frame {...props} />
      </span>
    );
    const html = await toHtml(
      <IconProvider color="red">
        <Icon icon={Boxed} size="lg" />
      </IconProvider>,
    );
    expect(html).toMatch(/^<span><svg[^>]* width="24"/);
    expect(html).not.toContain("red");
  });

  test("that throws leaves a box", async () => {
    const report = vi.spyOn(console, "error").mockImplementation(() => {});
    const Broken = () => {
      throw new Error("broken icon");
    };
    for (const source of [Broken, async () => Broken()]) {
      expect(await toHtml(<Icon icon={source} size={20} />)).toMatch(
        /^<svg width="20"[^>]*><\/svg>$/,
      );
    }
    expect(report.mock.calls.flat().join()).toContain("broken icon");
  });

  test("from a client file is sent as a reference", async () => {
    expect(
      await toPayload(<Icon icon={clientReference("file:///spinner.js", "Spinner")} />),
    ).toContain("spinner.js");
  });
});

test("the static entry sends finished SVG and no client module", async () => {
  const system = staticEntry.createIconSystem({ icons: { time: Clock }, defaults: { size: "lg" } });
  const Late = vi.fn(async (props) => <svg {...props} data-late="" />);
  const payload = await toPayload([
    <staticEntry.Icon key="a" icon={HeartIcon} variant="active" />,
    <system.Icon key="b" name="time" />,
    <staticEntry.Icon key="c" icon={async (props) => Late(props)} />,
  ]);
  expect(payload).toContain(outline(HeartIcon, "fill"));
  expect(payload).not.toContain(outline(HeartIcon, "thin"));
  expect(payload).toContain('"width":24');
  expect(payload).not.toMatch(/^\w+:I\[/m);
  expect(Late).toHaveBeenCalledOnce();
});
