import { useId } from "react";
import { expect, test } from "vitest";
import { defineIcon, Icon } from "../../../src/entries/index.js";
import { LucideHeart, PhosphorHeart } from "../../support/icons.js";
import { css, hydrate, render, watchConsole } from "../../support/render.js";

const states = { selected: "active", hover: "emphasis" };

test("an icon with states hydrates in silence, as one <svg> with one name", () => {
  const messages = watchConsole();
  const { all, container, html, errors } = hydrate(
    <Icon icon={LucideHeart} states={states} title="Liked" mirrored>
      <circle />
    </Icon>,
  );
  expect([container.innerHTML, ...messages, ...errors]).toEqual([html]);
  expect(all().map((svg) => [svg.getAttribute("role"), svg.textContent])).toEqual([
    ["img", "Liked"],
  ]);
  expect(container.querySelectorAll("circle")).toHaveLength(1);
});

test("without styles.css only the resting variant is drawn", () => {
  const { all } = render(
    <button aria-pressed>
      <Icon icon={PhosphorHeart} states={states} variant="inactive" />
      <PhosphorHeart weight="light" />
    </button>,
  );
  const shown = (svg) =>
    [...svg.querySelectorAll("path")]
      .filter((path) => css(path.parentElement).display !== "none")
      .map((path) => path.getAttribute("d"));
  expect(shown(all()[0])).toEqual(shown(all()[1]));
});

test("each state has ids of its own, even where two have one drawing", () => {
  const shaded = (color) => (
    <linearGradient id="a">
      <stop stopColor={color} />
    </linearGradient>
  );
  const icon = defineIcon({ regular: shaded("red"), fill: shaded("blue") });
  const { svg } = render(<Icon icon={icon} states={{ selected: "active", hover: "active" }} />);
  expect(new Set([...svg().querySelectorAll("[id]")].map(({ id }) => id)).size).toBe(3);
});

test("a pair of components that call hooks draws the resting one, and says why", () => {
  const messages = watchConsole();
  const hooked = (name) =>
    function Hooked(props) {
      return <svg {...props} id={useId()} data-name={name} />;
    };
  const icon = defineIcon({ regular: hooked("outline"), fill: hooked("solid") });
  const { all } = render(<Icon icon={icon} states={states} />);
  expect(all().map((svg) => svg.dataset.name)).toEqual(["outline"]);
  expect(messages).toEqual([expect.stringContaining("`states` cannot switch")]);
});
