import { expect, test } from "vitest";
import { dot } from "../support/dot.js";
import { toHtml } from "./render-flight.js";

// Imported after the hooks that stand in for a bundler are registered.
const { lazyIcon } = await import("@iconlayer/react/lazy");
const staticEntry = await import("@iconlayer/react/static");

/** For each icon, its groups as their state and radius. styles.css shows one of them. */
const groupsIn = (html) =>
  html
    .match(/<svg.*?<\/svg>/g)
    .map((svg) =>
      [...svg.matchAll(/data-iconlayer-state="(\w+)".*? r="([\d.]+)"/g)]
        .map(([, state, radius]) => `${state} ${radius}`)
        .join(", "),
    );

test.each([
  ["@iconlayer/react", "Icon"],
  ["@iconlayer/react/compiled", "StatefulIcon"],
])("%s puts a drawing for each state in the server's HTML", async (entry, icon) => {
  const { createIconSystem, [icon]: Icon, IconProvider } = await import(entry);
  const options = {
    icons: { own: dot(1) },
    variants: { chosen: "fill" },
    defaults: { states: { hover: "chosen" } },
  };
  const system = createIconSystem(options);
  const staticSystem = staticEntry.createIconSystem(options);
  const html = await toHtml(
    <>
      <system.Icon name="own" />
      <staticSystem.Icon name="own" />
      <IconProvider states={{ selected: "active" }}>
        <Icon icon={dot(2)} />
        <Icon icon={lazyIcon(async () => dot(3))} />
      </IconProvider>
      <system.IconProvider states={{ focus: "chosen" }}>
        <Icon icon={dot(4)} />
      </system.IconProvider>
    </>,
  );
  expect(groupsIn(html)).toEqual([
    "hover 1.5, rest 1",
    "hover 1.5, rest 1",
    "selected 2.5, rest 2",
    "selected 3.5, rest 3",
    "focus 4.5, rest 4",
  ]);
});
