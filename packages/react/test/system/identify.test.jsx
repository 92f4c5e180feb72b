import { faHeart } from "@fortawesome/free-regular-svg-icons/faHeart";
import HeroHeart from "@heroicons/react/24/outline/HeartIcon";
import { StarIcon } from "@phosphor-icons/react/dist/ssr/Star";
import { Heart, Star } from "lucide-react";
import { useState } from "react";
import { renderToStaticMarkup as html } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import * as root from "../../src/entries/index.js";
import { lazyIcon } from "../../src/entries/lazy.js";
import { ENTRIES } from "../support/entries.js";

vi.spyOn(console, "warn").mockImplementation(() => {});

const told = (element) =>
  Object.fromEntries(
    [...html(element).matchAll(/data-icon-(.*?)="(.*?)"/g)].map((found) => found.slice(1)),
  );

function Hooked(props) {
  useState();
  return <svg {...props} />;
}

describe.each(ENTRIES)("in the %s entry", (_, { createIconSystem, defineIcon, Icon }) => {
  const system = createIconSystem({
    icons: { like: Heart },
    aliases: { heart: "like" },
    defaults: { identify: true },
  });

  test("nothing is written until it is asked for", () => {
    expect(html(<Icon icon={Heart} />)).not.toMatch(/data-icon-|identify/);
    expect(html(<system.Icon name="like" identify={false} />)).not.toMatch(/data-icon-|identify/);
  });

  test("the system's name is written, for an alias too, and never an unknown one", () => {
    expect(told(<system.Icon name="like" />)).toEqual({ name: "like", variant: "default" });
    expect(told(<system.Icon name="heart" variant="active" />)).toEqual({
      name: "like",
      variant: "active",
    });
    expect(told(<system.Icon name="like" weight="bold" />)).toEqual({
      name: "like",
      weight: "bold",
    });
    expect(told(<system.Icon name="lik" />).name).toBeUndefined();
    expect(told(<Icon name="like" identify />).name).toBeUndefined();
  });

  test.each([
    ["Heart", Heart],
    ["StarIcon", StarIcon],
    ["HeartIcon", HeroHeart],
    ["heart", faHeart],
    ["Hooked", Hooked],
    ["Star", defineIcon(Star, { directional: true })],
    ["Heart", defineIcon({ regular: Heart, fill: Star })],
    [undefined, defineIcon(<circle r="1" />)],
  ])("without one, the library's name is: %s", (name, icon) => {
    expect(told(<Icon icon={icon} identify />).name).toBe(name);
  });
});

test("a name stays under a provider's replacement, and through lazy loading", async () => {
  const late = lazyIcon(async () => Star);
  await late.preload();
  const { Icon, IconProvider } = root.createIconSystem({ icons: { like: Heart, late } });
  const under = (icon) =>
    told(<IconProvider identify icons={{ like: Star }} children={icon} />).name;
  expect([<Icon name="like" />, <Icon name="late" />, <Icon icon={late} />].map(under)).toEqual([
    "like",
    "late",
    "Star",
  ]);
});
