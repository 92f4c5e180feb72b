// Bundled for Node and for Chromium, in production mode.
import { defineIcon, Icon, type IconSource } from "@iconlayer/react";
import * as phosphor from "@phosphor-icons/react";
import * as tabler from "@tabler/icons-react";
import * as lucide from "lucide-react";
import { createElement, type ElementType, type ReactElement } from "react";

const COUNT = 2000;
const VARIED = 500;

/** Twenty simple icons, by Lucide's name and, where it differs, Phosphor's and Tabler's. */
const EVERYDAY: { lucide: string; phosphor?: string; tabler?: string }[] = [
  { lucide: "House", tabler: "Home" },
  { lucide: "Bell" },
  { lucide: "Heart" },
  { lucide: "Plus" },
  { lucide: "Minus" },
  { lucide: "X" },
  { lucide: "Check" },
  { lucide: "Star" },
  { lucide: "User" },
  { lucide: "Search", phosphor: "MagnifyingGlass" },
  { lucide: "ChevronDown", phosphor: "CaretDown" },
  { lucide: "ChevronRight", phosphor: "CaretRight" },
  { lucide: "ArrowLeft" },
  { lucide: "Mail", phosphor: "Envelope" },
  { lucide: "Folder" },
  { lucide: "Bookmark" },
  { lucide: "Clock" },
  { lucide: "Lock" },
  { lucide: "Eye" },
  { lucide: "Pencil" },
];

type Component = ElementType & IconSource;

interface Library {
  all: Component[];
  everyday: Component[];
  /** What an app without the layer passes for an active icon. */
  activeProps: object;
}

function exported(module: object, name: string): Component {
  const component = (module as Record<string, Component | undefined>)[name];
  if (!component) throw new Error(`The library has no ${name}.`);
  return component;
}

const LIBRARIES: Record<string, Library> = {
  Phosphor: {
    all: Object.keys(phosphor)
      .filter((name) => /.Icon$/.test(name))
      .map((name) => exported(phosphor, name)),
    everyday: EVERYDAY.map((names) => exported(phosphor, `${names.phosphor ?? names.lucide}Icon`)),
    activeProps: { weight: "fill" },
  },
  Lucide: {
    all: Object.values(lucide.icons),
    everyday: EVERYDAY.map((names) => exported(lucide, names.lucide)),
    activeProps: { fill: "currentColor" },
  },
  Tabler: {
    all: Object.values(tabler.icons),
    everyday: EVERYDAY.map((names) => exported(tabler, `Icon${names.tabler ?? names.lucide}`)),
    activeProps: { fill: "currentColor" },
  },
};

/** A page of icons, as it is first drawn or after an update. */
export type Grid = (isUpdate: boolean) => ReactElement;

/** The library's own components, `defineIcon` glyphs, and the same components given to `Icon`. */
export type Kind = "own" | "glyph" | "bare";

export interface Scenario {
  library: string;
  page: Page;
  /** Makes a grid. For glyphs that is when the icons are read. */
  createGrid: (kind: Kind) => Grid;
}

export const UPDATED_SIZE = 20;

const sized = (isUpdate: boolean) => ({ size: isUpdate ? UPDATED_SIZE : 24 });
const coloured = (isUpdate: boolean) => ({
  ...sized(isUpdate),
  color: isUpdate ? "crimson" : "teal",
});

const PAGES = {
  varied: { icons: "all", props: coloured, isActive: false },
  everyday: { icons: "everyday", props: sized, isActive: false },
  "everyday active": { icons: "everyday", props: sized, isActive: true },
} as const;

export type Page = keyof typeof PAGES;

/** Repeats up to `VARIED` icons, taken evenly from the list, until there are `COUNT`. */
function fill<Item>(items: Item[]): Item[] {
  const distinct = Math.min(items.length, VARIED);
  const pick = (at: number): Item =>
    items[Math.floor(((at % distinct) * items.length) / distinct)]!;
  return Array.from({ length: COUNT }, (_, at) => pick(at));
}

function createGrid(library: Library, page: Page, kind: Kind): Grid {
  const { icons, props, isActive } = PAGES[page];
  const components = fill(library[icons]);
  const active = kind === "own" ? library.activeProps : { variant: "active" };
  const sources = kind === "glyph" ? components.map((icon) => defineIcon(icon)) : components;

  return (isUpdate) => {
    const shared = { ...props(isUpdate), ...(isActive && active) };
    const toElement = (icon: IconSource, key: number): ReactElement =>
      kind === "own"
        ? createElement(icon as ElementType, { key, ...shared })
        : createElement(Icon, { key, icon, ...shared });
    return createElement("div", null, sources.map(toElement));
  };
}

export const scenarios: Scenario[] = (Object.keys(PAGES) as Page[]).flatMap((page) =>
  Object.entries(LIBRARIES).map(([name, library]) => ({
    library: name,
    page,
    createGrid: (kind) => createGrid(library, page, kind),
  })),
);
