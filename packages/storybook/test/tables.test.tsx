import { createIconSystem } from "@iconlayer/react";
import { expect, onTestFinished, test } from "vitest";
import { ColorTable, SizeTable, VariantTable } from "../src/index.js";
import { options, radiusIn, render, system } from "./support.js";

/** Each row's token, its value, and what `measure` finds in its first icon. */
const rowsOf = (table, measure) =>
  [...render(table).querySelectorAll("tbody tr")].map((row) => [
    row.cells[0].textContent,
    row.cells[1].textContent,
    measure(row.querySelector("svg")),
  ]);

test("variants are drawn, the built-in ones first", () => {
  const rows = rowsOf(<VariantTable system={system} names={["download"]} />, radiusIn);
  expect([rows.length, rows[0], rows[5]]).toEqual([
    6,
    ["default", "regular", 2],
    ["solid", "fill", 2.5],
  ]);
});

test("sizes are drawn, the smallest first", () => {
  const rows = rowsOf(<SizeTable system={system} />, (svg) => svg.getBoundingClientRect().width);
  expect(rows.map((row) => row.join(" "))).toEqual([
    "tiny 8px 8",
    "xs 12px 12",
    "sm 16px 16",
    "md 20px 20",
    "lg 24px 24",
    "xl 32px 32",
    "hero 4rem 64",
  ]);
});

test("a size that is an object shows its weight and its stroke", () => {
  const sizes = { xs: { size: 12, weight: "fill" }, hero: { size: "3rem", strokeWidth: 1 } };
  const optical = createIconSystem({ icons: options.icons, sizes });
  const rows = rowsOf(<SizeTable system={optical} />, radiusIn);
  expect([rows[0], rows.at(-1)]).toEqual([
    ["xs", "12px, fill", 1.5],
    ["hero", "3rem, stroke 1", 1],
  ]);
});

test("colours are drawn, with a stand-in where the system has no names", () => {
  const nameless = createIconSystem({ colors: { danger: "red" } });
  const strokeOf = (svg) => getComputedStyle(svg.firstChild).stroke;
  expect(rowsOf(<ColorTable system={nameless} />, strokeOf)).toEqual([
    ["danger", "red", "rgb(255, 0, 0)"],
  ]);
  expect(render(<ColorTable system={createIconSystem({})} />).innerText).toMatch(
    /no colour tokens/,
  );
});

const LIGHT_TEXT = "rgb(236, 238, 242)";
const DARK_TEXT = "rgb(22, 24, 29)";

test.each([
  ["a class on the root", ".dark body { background: oklch(0.15 0 0) }"],
  ["the colour scheme alone", ".dark { color-scheme: dark }"],
  ["a see-through layer", ".dark body > div { background: rgb(0 0 0 / 0.8) }"],
  ["a fade", "body { transition: background 50ms } .dark body { background: black }"],
])("a block follows a host that goes dark by %s", async (_, css) => {
  const { classList } = document.documentElement;
  onTestFinished(() => classList.remove("dark"));
  render(<style>{css}</style>);
  const cell = render(<VariantTable system={system} />).querySelector("tbody th");
  const color = () => getComputedStyle(cell).color;
  expect(color()).toBe(DARK_TEXT);
  classList.add("dark");
  await expect.poll(color).toBe(LIGHT_TEXT);
  classList.remove("dark");
  await expect.poll(color).toBe(DARK_TEXT);
});
