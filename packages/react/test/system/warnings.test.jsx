import { HeartIcon } from "@phosphor-icons/react/dist/ssr/Heart";
import { Heart } from "lucide-react";
import { renderToStaticMarkup as html } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import * as root from "../../src/entries/index.js";
import * as lite from "../../src/entries/lite.js";

function watchWarnings() {
  const spy = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat();
}

test("a colour that is one letter from a token warns, and no other does", () => {
  const warnings = watchWarnings();
  const { Icon, IconProvider } = root.createIconSystem({ colors: { danger: "red" } });
  html(
    ["danger", "tomato", "#f00"].map((color) => <Icon key={color} icon={Heart} color={color} />),
  );
  expect(warnings()).toEqual([]);
  html(<IconProvider color="dangr" children={<Icon icon={Heart} secondaryColor="Danger" />} />);
  expect(warnings()).toEqual([
    expect.stringMatching(/"dangr".*Did you mean "danger"/),
    expect.stringMatching(/"Danger".*Did you mean "danger"/),
  ]);
});

test("a directional name that the system lacks warns", () => {
  const warnings = watchWarnings();
  root.createIconSystem({ icons: { back: Heart }, directional: ["bck"] });
  expect(warnings()).toEqual([expect.stringMatching(/`directional`.*"bck"/)]);
});

test("/lite draws drawn weights as the root does, under the root's provider", () => {
  const warnings = watchWarnings();
  const under = ({ Icon }) =>
    html(<root.IconProvider variant="featured" size="lg" children={<Icon icon={HeartIcon} />} />);
  expect(under(lite)).toBe(under(root));
  expect(Object.keys(lite).sort()).toEqual(Object.keys(root).sort());
  expect(warnings()).toEqual([]);
});

test("/lite falls back for a weight that is not drawn, and says so", () => {
  const warnings = watchWarnings();
  const system = lite.createIconSystem({ icons: { like: Heart } });
  const regular = html(<root.Icon icon={Heart} />);
  expect(html(<lite.Icon icon={Heart} variant="active" />)).toBe(regular);
  expect(html(<system.Icon name="like" variant="active" />)).toBe(regular);
  expect(warnings()).toEqual([expect.stringMatching(/no "fill" weight.*lite derives none/)]);
});
