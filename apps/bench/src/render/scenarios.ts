// Bundled for Node and for Chromium, in production mode.
import { defineIcon, Icon, type IconSource } from "@iconlayer/react";
import { createElement, type ElementType, type ReactElement } from "react";

const COUNT = 2000;
const VARIED = 500;

export type Component = ElementType & IconSource;

/** What an app without the layer passes for an active icon. */
const ACTIVE_PROPS = {
  Phosphor: { weight: "fill" },
  Lucide: { fill: "currentColor" },
  Tabler: { fill: "currentColor" },
};

type Library = keyof typeof ACTIVE_PROPS;

/** A page of icons, as it is first drawn or after an update. */
export type Grid = (isUpdate: boolean) => ReactElement;

/** The library's own components, `defineIcon` glyphs, and the same components given to `Icon`. */
export type Kind = "own" | "glyph" | "bare";

export interface Scenario {
  library: string;
  page: Page;
  /** Makes a grid. For glyphs that is when the icons are read. */
  createGrid: (kind: Kind, count?: number) => Grid;
}

export const UPDATED_SIZE = 20;

const sized = (isUpdate: boolean) => ({ size: isUpdate ? UPDATED_SIZE : 24 });
const coloured = (isUpdate: boolean) => ({
  ...sized(isUpdate),
  color: isUpdate ? "crimson" : "teal",
});

const PAGES = {
  varied: { props: coloured, isActive: false },
  everyday: { props: sized, isActive: false },
  "everyday active": { props: sized, isActive: true },
} as const;

export type Page = keyof typeof PAGES;

/** Repeats up to `VARIED` icons, taken evenly from the list, until there are `count`. */
function fill<Item>(items: Item[], count: number): Item[] {
  const distinct = Math.min(items.length, VARIED);
  const pick = (at: number): Item =>
    items[Math.floor(((at % distinct) * items.length) / distinct)]!;
  return Array.from({ length: count }, (_, at) => pick(at));
}

function createGrid(library: Library, page: Page, components: Component[], kind: Kind): Grid {
  const { props, isActive } = PAGES[page];
  const active = kind === "own" ? ACTIVE_PROPS[library] : { variant: "active" };
  const sources = kind === "glyph" ? components.map((icon) => defineIcon(icon)) : components;

  return (isUpdate) => {
    const shared = { ...props(isUpdate), ...(isActive && active) };
    const toElement = (icon: IconSource, key: number): ReactElement =>
      kind === "own"
        ? createElement(icon as ElementType, { key, ...shared })
        : createElement(Icon as ElementType, { key, icon, ...shared });
    return createElement("div", null, sources.map(toElement));
  };
}

/** One page, in each library. */
export function scenariosOf(page: Page, iconsOf: (library: Library) => Component[]): Scenario[] {
  return (Object.keys(ACTIVE_PROPS) as Library[]).map((library) => ({
    library,
    page,
    createGrid: (kind, count = COUNT) =>
      createGrid(library, page, fill(iconsOf(library), count), kind),
  }));
}
