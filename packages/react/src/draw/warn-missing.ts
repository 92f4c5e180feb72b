import { warn, WEIGHTS, type Settings } from "@iconlayer/core/internal";
import { isValidElement } from "react";

function explainObject(source: Record<string, unknown>): string {
  const { iconlayer: format, body } = source;
  if (format === 1) {
    return "`icon` is a glyph whose drawing is missing or damaged. Make it again from its source.";
  }
  if (typeof format === "number") {
    return `\`icon\` is a glyph of format ${format}, which is newer than this runtime. Upgrade @iconlayer/react.`;
  }
  if (typeof body === "string") {
    return "`icon` is Iconify's data. Turn it into a glyph first, with fromIconify of @iconlayer/svg.";
  }
  if (WEIGHTS.some((weight) => weight in source)) {
    return "`icon` is a map of weights. Pass it through defineIcon first.";
  }
  return "`icon` is neither a component, a glyph, a Font Awesome definition nor a Hugeicons array.";
}

function explain(source: unknown, name: unknown): string {
  if (source == null) {
    return name == null
      ? `\`icon\` is ${source}. Check that the import names an icon that the installed library has, and that it is not a default import of a named export.`
      : `No icon is named "${name}". Add it to a provider's \`icons\`, or use the Icon from createIconSystem.`;
  }
  if (typeof source === "string") {
    return `\`icon\` is the string "${source.slice(0, 60)}". Pass a component or a glyph, or use \`name\`.`;
  }
  if (isValidElement(source)) {
    return "`icon` is an element. Pass the component, icon={Heart}, not icon={<Heart />}.";
  }
  return explainObject(Object(source) as Record<string, unknown>);
}

/** Says why there is nothing to draw. Development only. */
export function warnMissing(source: unknown, { name }: Settings): void {
  warn(`${explain(source, name)} An empty box is drawn.`);
}
