import type { Drawing } from "@iconlayer/core/internal";
import { installedSet, type IconOrigin, type Project } from "@iconlayer/scan";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { ElementProps } from "../rewrite/element-props.js";
import type { Value } from "../rewrite/values.js";
import type { Survey } from "./survey/survey.js";

/** What the migration adds to an app's gzipped JavaScript, in bytes. Less than zero is a saving. */
export interface Forecast {
  withoutPlugin: number;
  /** None where the icons cannot be read. */
  withPlugin: number | undefined;
}

/** The build copies the benchmark's record, which a test holds to the real sizes. */
function runtimeSizes(): { whole: number; compiled: number } {
  const record = createRequire(import.meta.url)("#sizes") as Record<string, number>;
  return {
    whole: record["react: Icon, IconProvider"]!,
    compiled: record["react: Icon, IconProvider, with no optional part"]!,
  };
}

const weigh = (texts: Iterable<string>): number =>
  gzipSync([...new Set(texts)].join(""), { level: 9 }).length;

const NOT_BUNDLED = /\/\*[^]*?\*\/|^\s*(\/\/|import ).*|^export (\{[^}]*\}|default \w+).*/gm;
/** A string, a property or a key, which a minifier keeps, or else a name or a space. */
const TOKEN = /("[^"\n]*"|'[^'\n]*'|\.\w+|\w+:|\d[\w.]*)|(\w+)|\s+/g;

/** About what a minifier leaves of a library's module. */
const minified = (text: string): string =>
  text
    .replace(NOT_BUNDLED, "")
    .replace(TOKEN, (_, kept?: string, name?: string) => kept ?? name?.[0] ?? "");

/** The code of an icon's module and of those that it imports, or its drawings if it has no module. */
function libraryCode(project: Project, origin: IconOrigin, seen: Set<string>): string[] {
  const path = installedSet(origin)!.directImport(origin.icon)?.path;
  if (!path) return drawingsOf(origin).map((drawing) => JSON.stringify(drawing));
  const queue = [path];
  const texts: string[] = [];
  for (const each of queue) {
    const file = !seen.has(each) && seen.add(each) && project.file(each);
    if (!file) continue;
    texts.push(minified(file.text));
    const own = [...file.specifiers].filter((specifier) => specifier.startsWith("."));
    queue.push(...own.flatMap((specifier) => project.resolve(specifier, each) ?? []));
  }
  return texts;
}

/** All of an icon's drawings, or those for some values of `weight`. */
function drawingsOf(origin: IconOrigin, asked?: (Value | undefined)[]): Drawing[] {
  const weights = installedSet(origin)?.read(origin.icon)?.weights ?? {};
  const names = asked
    ?.flatMap((value) => value?.found ?? [])
    .map((found) => (found.kind === "constant" ? (found.value ?? "regular") : undefined));
  const isKept = (weight: string): boolean =>
    !names ||
    names.includes(undefined) ||
    names.includes(weight) ||
    (weight === "regular" && !asked![0]);
  return Object.entries(weights).flatMap(([weight, drawing]) => (isKept(weight) ? [drawing] : []));
}

/** Estimates from the icons that are drawn, against the app as its libraries alone ship it. */
export function forecast({ icons, layerIcons, providers, project, tracer }: Survey): Forecast {
  const { whole, compiled } = runtimeSizes();
  const provided = [...providers.values()].map(({ settings }) => settings.get("weight"));
  const [before, after, seen] = [[] as string[], new Set<Drawing>(), new Set<string>()];
  const counted = new Set<unknown>();
  for (const site of icons) {
    const asked = [new ElementProps(tracer, site).value("weight"), ...provided];
    for (const { origin } of site.icons) {
      const drawings = drawingsOf(origin, asked);
      for (const drawing of drawings) after.add(drawing);
      const icon = drawings.length > 0 && installedSet(origin)?.find(origin.icon);
      if (icon && !counted.has(icon)) before.push(...libraryCode(project, origin, seen));
      counted.add(icon);
    }
  }
  const hasRuntime = layerIcons.length > 0;
  const saved = weigh(before) - weigh([...after].map((drawing) => JSON.stringify(drawing)));
  return {
    withoutPlugin: hasRuntime ? 0 : whole,
    withPlugin: after.size > 0 ? (hasRuntime ? 0 : compiled) - saved : undefined,
  };
}

function describeChange(bytes: number): string {
  const amount = Math.round(Math.abs(bytes) / 500) / 2;
  if (amount === 0) return "stay about the same";
  return `${bytes > 0 ? "grow" : "shrink"} by about ${amount} KB`;
}

export function describeForecast({ withoutPlugin, withPlugin }: Forecast): string {
  const plain = `The app's gzipped JavaScript will ${describeChange(withoutPlugin)}`;
  return withPlugin === undefined
    ? `${plain}. Install the icon libraries to learn what the plugin of @iconlayer/compiler would save.`
    : `${plain}. With the plugin of @iconlayer/compiler it will ${describeChange(withPlugin)} instead.`;
}
