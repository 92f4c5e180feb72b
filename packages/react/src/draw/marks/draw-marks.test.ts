import { Bell, Check } from "lucide-react";
import { createElement, useId } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { Icon } from "../../entries/index.js";
import { lazyIcon } from "../../entries/lazy.js";

const draw = (props) => renderToStaticMarkup(createElement(Icon, { icon: Bell, ...props }));

test("marks that are off leave the markup as it is", () => {
  expect(draw({ badge: false, badgeColor: "red", slashed: false, spin: false })).toBe(draw());
});

test("marks use no id, and leave the <svg> and its name as they are", () => {
  const html = draw({ badge: Check, slashed: true, label: "Muted" });
  expect(html).not.toMatch(/ id=|url\(/);
  expect(html.match(/<svg[^>]*>/g)).toEqual(draw({ label: "Muted" }).match(/<svg[^>]*>/g));
});

test("a badge's icon is bold, whatever the icon's own settings", () => {
  expect(draw({ badge: Check, weight: "thin", strokeWidth: 0.5 })).toContain('stroke-width="3"');
});

test("a slash has the width of a sprite whose stroke is in its sheet", () => {
  const regular = ["svg", { viewBox: "0 0 24 24" }, ["use", { href: "#a", strokeWidth: 0.75 }]];
  const html = draw({ icon: { iconlayer: 1, weights: { regular } }, slashed: true });
  expect(/<path [^>]*>/.exec(html)[0]).toContain('stroke-width="0.75"');
});

test("what cannot be a badge's icon is a dot, with a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const Hooked = () => createElement("svg", { id: useId() });
  const empty = { iconlayer: 1, weights: {} };
  for (const badge of [3, "check", Hooked, empty, lazyIcon(async () => Check)]) {
    expect(draw({ badge })).toBe(draw({ badge: true }));
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining("`badge` takes")]]);
});
