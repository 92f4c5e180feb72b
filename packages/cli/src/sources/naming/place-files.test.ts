import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Vocabulary } from "../styles.js";
import { placeFiles } from "./place-files.js";

function place(paths, styles = {}) {
  const files = paths.map((path) => ({ path: `${path}.svg`, content: path }));
  const placed = placeFiles(files, new Vocabulary(new Map(Object.entries(styles))), "My Root");
  return Object.fromEntries(placed.map((it) => [it.path.slice(0, -4), `${it.name} ${it.weight}`]));
}

const expectPlaces = (expected, styles) =>
  expect(place(Object.keys(expected), styles)).toEqual(expected);

describe("weights", () => {
  test.each([
    [
      "folders, at any depth and in any case",
      {
        add: "add regular",
        "Bold/add": "add bold",
        "thin/maths/add": "add thin",
        "maths/solid/add": "add fill",
        "bulk/add": "add duotone",
      },
    ],
    [
      "other words for folders",
      {
        "outlined/home": "home regular",
        "filled/home": "home fill",
        "two-tone/home": "home duotone",
        "linear/star": "star regular",
        "TwoTone/star": "star duotone",
      },
    ],
    [
      "suffixes, however they are joined",
      {
        "add-bold": "add bold",
        add_light: "add light",
        AddThin: "add thin",
        "add.fill": "add fill",
        "add (Duotone)": "add duotone",
        bold: "bold regular",
        highlight: "highlight regular",
      },
    ],
    [
      "folders and suffixes at once",
      { "regular/add": "add regular", "bold/add-bold": "add bold", "fill/add-filled": "add fill" },
    ],
    ["line and fill", { "heart-line": "heart regular", "heart-fill": "heart fill" }],
    [
      "a bare file beside an outline",
      {
        heart: "heart fill",
        "heart-outline": "heart regular",
        star: "star fill",
        "outlined/star": "star regular",
      },
    ],
    [
      "a word before the size",
      {
        "heart-16": "heart-16 regular",
        "heart-fill-16": "heart-16 fill",
        "moon-fill-12": "moon-fill-12 regular",
      },
    ],
    [
      "fills among the outlines",
      {
        "outlined/home": "home regular",
        "outlined/home-fill": "home fill",
        "sharp/home": "home-sharp regular",
        "sharp/home-fill": "home-sharp fill",
      },
    ],
    [
      "a folder for each icon",
      {
        "add/regular": "add regular",
        "add/bold": "add bold",
        "home/24/outline": "home regular",
        "home/24/filled": "home fill",
        "editor/bold": "bold regular",
        "editor/italic": "italic regular",
      },
    ],
  ])("from %s", (_, expected) => expectPlaces(expected));

  test.each([
    {
      "Add/Weight=Bold": "add bold",
      "Add/Weight=Regular": "add regular",
      "Add/Style=Broken": "add-broken regular",
    },
    {
      "Add/Size=24, Theme=Filled": "add-24 fill",
      "Add/Size=24, Theme=Regular": "add-24 regular",
      "Add/Size=24, Theme=Light": "add-24 light",
    },
    {
      "Add/Type=Line": "add regular",
      "Add/Type=Solid": "add fill",
      "Add/Type=Two Tone": "add duotone",
    },
    { "Add/Filled=False": "add regular", "Add/Filled=True": "add fill" },
    {
      "Add/Size=16, Is Outline=Yes": "add-16 regular",
      "Add/Size=16, Is Outline=No": "add-16 fill",
    },
    { "Add/fill=0": "add regular", "Add/fill=1": "add fill" },
    { "Add/Format=Outline, Weight=Thin": "add-outline thin" },
    {
      "Home/Property 1=Default": "home regular",
      "Home/Property 1=Bold": "home bold",
      "Home/Theme=Light": "home-light regular",
    },
    { "Logo/Property 1=Light": "logo-light regular", "Logo/Property 1=Dark": "logo-dark regular" },
    {
      "Name=Arrow Up, Weight=Light": "arrow-up light",
      "star-Weight=Fill": "star fill",
      "star, Weight=Bold": "star bold",
      "Weight=Bold": "my-root bold",
    },
  ])("from Figma's properties: %j", (expected) => expectPlaces(expected));
});

test.each([
  [
    "another file builds on it",
    {
      "traffic-light": "traffic-light regular",
      "traffic-light-bold": "traffic-light bold",
      "paint-fill-regular": "paint-fill regular",
    },
  ],
  [
    "another weight's folder has it",
    { "outline/text-bold": "text-bold regular", "bold/text-bold": "text-bold bold" },
  ],
  [
    "it has no other weight",
    { "chart-line": "chart-line regular", "box-outlined": "box-outlined regular" },
  ],
  [
    "the plain name is another picture",
    { pen: "pen regular", "pen-fill": "pen fill", "pen-line": "pen-line regular" },
  ],
  [
    "its weight is taken",
    {
      close: "close regular",
      "close-filled": "close fill",
      "close-outline": "close-outline regular",
      "close-solid": "close-solid regular",
    },
  ],
  [
    "a better word's folder has the weight",
    { "outline/add": "add regular", "linear/add": "add-linear regular" },
  ],
  [
    "light stands beside dark",
    {
      logo: "logo regular",
      "logo-light": "logo-light regular",
      "logo-dark": "logo-dark regular",
      "light/mark": "mark-light regular",
      "dark/mark": "mark-dark regular",
    },
  ],
])("a name keeps a weight's word if %s", (_, expected) => expectPlaces(expected));

test.each([
  [
    "sizes",
    {
      "16/add": "add-16 regular",
      "24/add": "add-24 regular",
      "24/add-filled": "add-24 fill",
      "24/home": "home regular",
    },
  ],
  [
    "sizes above weights",
    {
      "20/solid/add": "add-20 fill",
      "24/solid/add": "add-24 fill",
      "24/outline/add": "add-24 regular",
    },
  ],
  [
    "styles",
    {
      "outline/add": "add regular",
      "broken/home": "home-broken regular",
      "broken/star-broken": "star-broken regular",
      "sharp/moon": "moon-sharp regular",
    },
  ],
  [
    "a style whose word ends a name",
    {
      "filled/moon": "moon fill",
      "round/moon": "moon-round regular",
      "round/moon_round": "moon-round-round regular",
    },
  ],
  [
    "a style whose word ends another style's name",
    {
      "outlined/moon_round": "moon-round regular",
      "round/moon": "round-moon regular",
      "round/moon_round": "moon-round-round regular",
    },
  ],
  [
    "a category beside a weight",
    {
      "solid/apple": "apple fill",
      "brands/apple": "apple-brands regular",
      "brands/github": "github regular",
    },
  ],
  [
    "a translation",
    {
      "icons/bold_16_regular": "bold-16 regular",
      "icons/de/bold_16_regular": "bold-16-de regular",
      "icons/de/bold_16_filled": "bold-16-de fill",
    },
  ],
  ["categories", { "food/apple": "apple-food regular", "brands/apple": "apple-brands regular" }],
])("namesakes are kept apart: %s", (_, expected) => expectPlaces(expected));

test("a file that another folder repeats exactly counts once", () => {
  const files = ["all/more/add.svg", "maths/add.svg"].map((path) => ({ path, content: "same" }));
  expect(placeFiles(files, new Vocabulary(), "")).toMatchObject([
    { path: "maths/add.svg", name: "add" },
  ]);
});

test("the user's words go first", () =>
  expectPlaces(
    {
      "outline/add": "add-outline regular",
      "linear/add": "add regular",
      "broken/add": "add light",
      "home-two-tone": "home duotone",
      "traffic-light": "traffic-light regular",
      "16/solid/add": "add-16 fill",
    },
    { broken: "light", "two-tone": "duotone", light: "own", 16: "own", linear: "regular" },
  ));

describe("for any folder", () => {
  const folder = fc.constantFrom(
    "",
    "outline/",
    "solid/",
    "brands/",
    "food/",
    "16/",
    "24/",
    "broken/",
  );
  const name = fc.constantFrom("add", "apple", "github", "moon");
  const suffix = fc.constantFrom("", "", "-line", "-filled", "-bold", "-dark", "-light");
  const path = fc.tuple(folder, name, suffix).map((parts) => parts.join(""));
  const paths = fc.uniqueArray(path, { maxLength: 14 });
  const check = (property) => fc.assert(property, { seed: 18, numRuns: 300 });

  test("no file is lost, and the order of the files decides nothing", () =>
    check(
      fc.property(paths, (list) => {
        expect(Object.keys(place(list)).sort()).toEqual(list.toSorted());
        expect(place(list.toReversed())).toEqual(place(list));
      }),
    ));

  test("a new file renames no other icon", () =>
    check(
      fc.property(paths, folder, name, (list, where, added) => {
        const others = (places) => Object.entries(places).filter(([each]) => !each.includes(added));
        expect(others(place([...new Set([...list, where + added])]))).toEqual(others(place(list)));
      }),
    ));
});
