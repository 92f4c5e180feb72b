import { classifySpecifier, findFiles, foldersUp, LIBRARIES } from "@iconlayer/scan";
import { readManifest, readSource, relativePath } from "@iconlayer/scan";
import { join } from "node:path";
import { LAYER_STYLES, type Survey } from "./survey.js";

const PAGE = /\.(html|mdx|astro)$/;
const SHEET_OR_PAGE = /\.(css|scss|sass|less|pcss|html|mdx|astro)$/;

/** A dependency that draws a library's icons itself reads that library's provider. */
export function addDependencies({ hiddenReaders, project }: Survey, folder: string): void {
  const { dependencies, devDependencies } = readManifest(folder) ?? {};
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const isKnown = project.packages.has(name) || name.startsWith("@iconlayer/");
    if (isKnown || classifySpecifier(name)) continue;
    const manifest = foldersUp(folder)
      .map((each) => readManifest(join(each, "node_modules", name)))
      .find(Boolean);
    const needs = { ...manifest?.dependencies, ...manifest?.peerDependencies };
    for (const library of LIBRARIES.filter((each) => each.package in needs)) {
      hiddenReaders.set(library, `the dependency ${name} draws ${library.package} icons`);
    }
  }
}

/** With no tree to go by, the words in a file are the only sign of what it may hold. */
export function addUnparsed(survey: Survey, text: string, where: string): void {
  for (const library of LIBRARIES.filter((each) => text.includes(each.package))) {
    survey.hiddenReaders.set(library, `${library.package} is named in ${where}`);
    if (library.provider && text.includes(library.provider)) {
      survey.hiddenProviders.set(library, where);
    }
  }
  if (text.includes("<IconProvider")) survey.hiddenProviders.set("layer", where);
}

/** Style sheets, and pages that are not JavaScript. */
export function addOtherFiles(survey: Survey, folder: string): void {
  for (const path of findFiles(folder, { match: SHEET_OR_PAGE }).files) {
    let text: string;
    try {
      text = readSource(path);
    } catch {
      // A bundler cannot read it either.
      continue;
    }
    if (text.includes(LAYER_STYLES)) survey.layerStyles ??= relativePath(".", path);
    if (!PAGE.test(path)) {
      survey.styles.addSheet(path, text);
      continue;
    }
    survey.pages.push(text);
    addUnparsed(survey, text, relativePath(".", path));
    for (const { 1: css, index } of text.matchAll(/<style\b[^>]*>([^]*?)<\/style/gi)) {
      // The line ends before it keep the sheet's line numbers those of the page.
      survey.styles.addSheet(path, text.slice(0, index).replace(/[^\n]/g, "") + css!);
    }
  }
}
