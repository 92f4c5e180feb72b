import type { Glyph } from "@iconlayer/core";
import { byText } from "@iconlayer/scan";
import type { FilePlan, ModulePlan, Redirect, Shared, WrittenExport } from "./build-plan.js";

/** Fewer icons than this are smaller written out. */
const MIN_USERS = 4;
/** An icon that is longer than this is worth a chunk of its own. */
const MAX_COMMON_ICON = 1000;
/** What the common icons may add to a page that uses one of them: about 3 kB gzipped. */
const MAX_COMMON_TOTAL = 10_000;

/**
 * What the glyphs of an app have in common, to be written once. Compression would take care of it
 * within one chunk, but each chunk of a split app would pay again.
 */
export function findShared(modules: Record<string, ModulePlan>): Shared {
  const roots = new Map<string, Shared[number] & { users: number }>();
  for (const module of Object.values(modules)) {
    if (!("glyph" in module)) continue;
    for (const [weight, [, root]] of Object.entries(module.glyph.weights)) {
      const key = JSON.stringify(root);
      const entry = roots.get(key) ?? { root, users: 0 };
      roots.set(key, entry);
      entry.users++;
      if (module.kind === "component" && weight === "regular")
        entry.route ??= module.routes.regular;
    }
  }
  return [...roots.values()].flatMap(({ users, ...entry }) => (users >= MIN_USERS ? entry : []));
}

/** An icon that several files use, and the drawings that it ships with. */
export interface CommonIcon {
  id: string;
  files: number;
  glyph(): Glyph | undefined;
}

function chooseCommon(icons: CommonIcon[]): Set<string> {
  const common = new Set<string>();
  let total = 0;
  for (const icon of icons.toSorted((a, b) => b.files - a.files)) {
    const { length } = JSON.stringify(icon.glyph()?.weights ?? {});
    if (length > MAX_COMMON_ICON) continue;
    total += length;
    if (total > MAX_COMMON_TOTAL) break;
    common.add(icon.id);
  }
  return common;
}

const iconOf = (module: string): string => module.split("~")[0]!;
const nameOf = (module: string): string => `_${module.replace(/\W/g, "_")}`;

/**
 * Sends the imports of compiled icons through one module, as they went through a library's root.
 * A bundler then lays them out in its order, where icons that are alike are neighbours and compress
 * well. It costs nothing, since the bundler sees through it.
 *
 * A small icon that several files use would get a chunk of its own, which weighs more than the icon.
 * Those go through one more module, which the bundler does not see through, and so stay together.
 */
export function addBarrel(
  files: Record<string, FilePlan>,
  modules: Record<string, ModulePlan>,
  usedInSeveral: CommonIcon[],
): void {
  const redirects = Object.values(files).flatMap(({ imports }) =>
    Object.values(imports).flatMap((byName): Redirect[] => Object.values(byName)),
  );
  const members = new Map<string, WrittenExport>();
  for (const redirect of redirects) {
    if (!redirect.to || !("module" in redirect.to)) continue;
    members.set(redirect.to.module, redirect.to);
    redirect.to = { module: "icons", imported: nameOf(redirect.to.module) };
  }
  const ids = new Set([...members.keys()].map(iconOf));
  const common = chooseCommon(usedInSeveral.filter(({ id }) => ids.has(id)));
  const all = [...members.values()].sort((a, b) => byText(iconOf(a.module), iconOf(b.module)));
  const held = all.filter(({ module }) => common.has(iconOf(module)));
  const named = (source: WrittenExport): [string, WrittenExport] => [nameOf(source.module), source];
  modules.common = { kind: "list", isHeld: true, exports: held.map(named) };
  modules.icons = {
    kind: "list",
    exports: [
      // A common icon is named here too, only to keep its place in the order.
      ...all
        .map(named)
        .map(([name, source]): [string, WrittenExport] => [
          held.includes(source) ? `$${name}` : name,
          source,
        ]),
      ...held
        .map(named)
        .map(([name]): [string, WrittenExport] => [name, { module: "common", imported: name }]),
    ],
  };
}
