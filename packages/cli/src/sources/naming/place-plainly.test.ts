import { describe, expect, test } from "vitest";
import { placePlainly } from "./place-plainly.js";

function expectPlaces(expected, styles = {}) {
  const placed = placePlainly(Object.keys(expected), new Map(Object.entries(styles)), "My Root");
  expect(Object.fromEntries(placed.map((it) => [it.path, `${it.name} ${it.weight}`]))).toEqual(
    expected,
  );
}

describe("weights", () => {
  test("from folders, at any depth and in any case", () =>
    expectPlaces({
      "add.svg": "add regular",
      "Bold/add.svg": "add bold",
      "thin/maths/add.svg": "add thin",
      "maths/solid/add.svg": "add fill",
      "bulk/add.svg": "add duotone",
      "outline/home.svg": "home regular",
      "filled/home.svg": "home fill",
    }));

  test("from suffixes, however they are joined", () =>
    expectPlaces({
      "add-bold.svg": "add bold",
      "add_light.svg": "add light",
      "AddThin.svg": "add thin",
      "add.fill.svg": "add fill",
      "add (Duotone).SVG": "add duotone",
      "bold.svg": "bold regular",
      "highlight.svg": "highlight regular",
    }));

  test("from both at once", () =>
    expectPlaces({ "regular/add.svg": "add regular", "bold/add-bold.svg": "add bold" }));

  test("from Figma's variant properties", () =>
    expectPlaces({
      "Add/Weight=Bold.svg": "add bold",
      "Add/Weight=Regular.svg": "add regular",
      "Add/Style=Broken.svg": "add-broken regular",
      "Add/Size=16, Style=Filled.svg": "add-16 fill",
      "Add/Format=Outline, Weight=Thin.svg": "add-outline thin",
      "Home/Property 1=Default.svg": "home regular",
      "Home/Property 1=Bold.svg": "home bold",
      "Home/Theme=Light.svg": "home-light regular",
      "Name=Arrow Up, Weight=Light.svg": "arrow-up light",
      "star-Weight=Fill.svg": "star fill",
      "star, Weight=Bold.svg": "star bold",
      "Weight=Bold.svg": "my-root bold",
    }));

  test("from a folder for each icon, but not from a category that has a `bold` icon", () =>
    expectPlaces({
      "add/regular.svg": "add regular",
      "add/bold.svg": "add bold",
      "editor/bold.svg": "bold regular",
      "editor/italic.svg": "italic regular",
    }));
});

test("a name may end like a weight", () => {
  expectPlaces({
    "traffic-light.svg": "traffic-light regular",
    "traffic-light-bold.svg": "traffic-light bold",
    "paint-fill-regular.svg": "paint-fill regular",
  });
  expectPlaces({
    "outline/text-bold.svg": "text-bold regular",
    "bold/text-bold.svg": "text-bold bold",
  });
});

describe("other styles", () => {
  const files = { "outline/add.svg": "add regular", "brands/acme.svg": "acme regular" };

  test("give icons of their own, while a category is no part of the name", () =>
    expectPlaces({
      ...files,
      "broken/home.svg": "home-broken regular",
      "twotone/add.svg": "add-twotone regular",
      "heart-broken.svg": "heart-broken regular",
    }));

  test("follow the option", () =>
    expectPlaces(
      {
        ...files,
        "broken/add.svg": "add light",
        "home-two-tone.svg": "home duotone",
        "traffic-light.svg": "traffic-light regular",
        "16/solid/add.svg": "add-16 fill",
      },
      { broken: "light", "two-tone": "duotone", light: "own", 16: "own" },
    ));
});
