import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectPlaces, place } from "../../../test/support/place.js";
import { Vocabulary } from "../styles.js";
import { placeFiles } from "./place-files.js";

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
