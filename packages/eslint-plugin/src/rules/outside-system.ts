import { installedSet, isIcon, type IconOrigin } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import type { Setting } from "../facts/find-settings.js";
import { iconsIn } from "../facts/values.js";
import { replace, type Fault, type Remedy } from "../fault.js";
import { namesOfIcon } from "../system/name-of-icon.js";
import type { System } from "../system/read-system.js";

/** Only the system's own `Icon` knows its names, and a component on the way may take them otherwise. */
function toName(
  facts: FileFacts,
  setting: Setting,
  system: System,
  names: string[],
): Remedy | undefined {
  const { written, expression, taker, isPassed } = setting;
  const [name] = names;
  const icon = facts.origins.of(facts.file, expression);
  if (!name || !/^[\w .:/-]+$/.test(name) || !isIcon(icon) || isPassed) return undefined;
  if (written.type !== "JSXAttribute" || taker.system?.node !== system.call.node) return undefined;
  const { icons, definition, isDirectional } = system.icons.get(name)!;
  const versionOf = (each: IconOrigin) => installedSet(each)?.version;
  const isSameDrawing =
    icons.length === 1 && !definition && versionOf(icons[0]!) === versionOf(icon);
  const isSafe =
    names.length === 1 &&
    isSameDrawing &&
    isDirectional === false &&
    !facts.around.mayProvide("icons", name);
  return { title: `Use the name "${name}"`, edits: [replace(written, `name="${name}"`)], isSafe };
}

export function* outsideSystem(facts: FileFacts): Iterable<Fault> {
  const { around, origins, file } = facts;
  for (const setting of facts.settings) {
    const { prop, taker, values, written } = setting;
    const icons = prop === "icon" && taker.name === "Icon" ? iconsIn(origins, values) : [];
    if (icons.length === 0) continue;
    const own = taker.system && around.systemAt(taker.system);
    const systems = own?.icons.size ? [own] : around.systemsFor(file);
    // One report for a place, which a whole list of icons may reach.
    const [match] = icons
      .flatMap((icon) =>
        systems.map((system) => ({ icon, system, names: namesOfIcon(system, icon) })),
      )
      .sort((a, b) => Math.sign(b.names.length) - Math.sign(a.names.length));
    if (!match) continue;
    const { icon, system, names } = match;
    const advice =
      names.length > 0
        ? `The system calls it ${names.map((name) => `"${name}"`).join(" or ")}, so use that name${system === own ? "" : " with the system's Icon"}.`
        : "Use one of the system's names, or add one for this icon.";
    yield {
      node: written,
      subject: `${icon.source.set} ${icon.icon}`,
      message: `${icon.icon} comes straight from ${icon.source.library.title}, though the project has an icon system. ${advice}`,
      remedy: () => toName(facts, setting, system, names),
    };
  }
}
