import { act } from "react";
import { describe, expect, test } from "vitest";
import * as lite from "../../../src/entries/lite.js";
import * as root from "../../../src/entries/index.js";
import { lazyIcon } from "../../../src/entries/lazy.js";
import * as staticEntry from "../../../src/entries/static.js";
import "../../../styles.css";
import { render, watchConsole } from "../../support/render.js";
import { dot, radius } from "../../support/dot.js";

/** An icon in a button that is pressed, and in one that is not. */
const inToggles = (icon) =>
  [true, false].map((isPressed) => (
    <button key={isPressed} aria-pressed={isPressed}>
      {icon}
    </button>
  ));

const radii = (element) => render(element).all().map(radius);

const options = {
  icons: { dot: dot(1) },
  variants: { chosen: "fill" },
  defaults: { states: { selected: "chosen" } },
};

describe.each([
  ["root", root],
  ["static", staticEntry],
  ["lite", lite],
])("a %s system", (_, { createIconSystem }) => {
  const { Icon } = createIconSystem(options);

  test("draws its own variant for a state in its defaults", () => {
    expect(radii(inToggles(<Icon name="dot" />))).toEqual([1.5, 1]);
  });

  test("lets an icon switch that off", () => {
    expect(radii(inToggles(<Icon name="dot" states={{ selected: false }} />))).toEqual([1, 1]);
    expect(radii(inToggles(<Icon name="dot" variant="default" />))).toEqual([1, 1]);
  });
});

test("an icon from outside a system understands the variants in its provider's states", () => {
  const messages = watchConsole();
  const { IconProvider } = root.createIconSystem(options);
  const stranger = (
    <IconProvider states={{ selected: "chosen", hover: false }}>
      {inToggles(<root.Icon icon={dot(1)} />)}
    </IconProvider>
  );
  expect([radii(stranger), messages]).toEqual([[1.5, 1], []]);
});

test("a system's lazy icon follows them once it has loaded", async () => {
  const late = lazyIcon(async () => dot(2));
  const { Icon } = root.createIconSystem({ ...options, icons: { late } });
  const { all } = render(inToggles(<Icon name="late" />));
  expect(all().map(radius)).toEqual([0, 0]);
  await act(late.preload);
  expect(all().map(radius)).toEqual([2.5, 2]);
});
