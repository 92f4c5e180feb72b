import type { Glyph } from "@iconlayer/core";
import type { Drawing } from "@iconlayer/core/internal";
import type { Plan, PlannedGlyph } from "../plan/plan.js";

/** Data as an expression. A plain `__proto__` key would set the prototype, so it is computed. */
function print(value: unknown, names?: ReadonlyMap<unknown, string>): string {
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  if (names?.has(value)) return names.get(value)!;
  if (Array.isArray(value)) return `[${value.map((item) => print(item, names)).join(",")}]`;
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
    return item === undefined
      ? []
      : `${key === "__proto__" ? `[${name}]` : name}:${print(item, names)}`;
  });
  return `{${entries.join(",")}}`;
}

function finished(plan: Plan, planned: PlannedGlyph, development: boolean): Glyph {
  const { glyph, lost } = plan.prune(planned);
  const pruned = development ? lost() : [];
  return pruned.length > 0 ? { ...glyph, pruned } : glyph;
}

/** A glyph as an expression. */
export function printGlyph(plan: Plan, planned: PlannedGlyph, development: boolean): string {
  return print(finished(plan, planned, development));
}

const byIcon = new WeakMap<Plan, Map<string, PlannedGlyph[]>>();

/** The modules that hold any of the same library icons, the plainest first. */
function relativesOf(plan: Plan, { artwork }: PlannedGlyph): PlannedGlyph[] {
  let index = byIcon.get(plan);
  if (!index) {
    byIcon.set(plan, (index = new Map()));
    for (const each of plan.glyphs.values()) {
      if (!each.artwork.id) continue;
      for (const icon of each.artwork.icons) index.set(icon, [...(index.get(icon) ?? []), each]);
    }
  }
  const rank = ({ artwork: { id } }: PlannedGlyph): string => `${id!.length + 1000} ${id}`;
  return artwork.icons
    .flatMap((icon) => index.get(icon) ?? [])
    .filter((each) => each.artwork.read())
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

/**
 * A glyph's module. With `specifierOf`, a drawing that several glyphs have, as an icon and its
 * directional twin do, is imported from the first of them.
 */
export function printGlyphModule(
  plan: Plan,
  planned: PlannedGlyph,
  development: boolean,
  specifierOf?: (id: string) => string,
): string {
  const glyph = finished(plan, planned, development);
  const relatives = specifierOf ? relativesOf(plan, planned) : [];
  const earlier = relatives.slice(0, Math.max(0, relatives.indexOf(planned)));
  const names = new Map<Drawing, string>();
  const lines: string[] = [];
  for (const [weight, drawing] of Object.entries(glyph.weights)) {
    const shared = earlier.flatMap((owner) =>
      Object.entries(plan.prune(owner).glyph.weights)
        .filter(([, other]) => other === drawing)
        .map(([name]) => [name, specifierOf!(owner.artwork.id!)]),
    )[0];
    lines.push(
      shared
        ? `import { ${shared[0]} as ${weight} } from ${JSON.stringify(shared[1])};\nexport { ${weight} };`
        : `export const ${weight} = ${print(drawing, names)};`,
    );
    if (!names.has(drawing)) names.set(drawing, weight);
  }
  return `${lines.join("\n")}\nexport default ${print(glyph, names)};\n`;
}
