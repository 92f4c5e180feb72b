import { describe, test } from "vitest";
import { expectPlaces } from "../../../test/support/place.js";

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
