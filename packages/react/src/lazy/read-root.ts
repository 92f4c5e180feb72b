import type { Glyph } from "@iconlayer/core";
import { lookUp, type AttributeValue } from "@iconlayer/core/internal";

const RENAMED = { class: "className", tabindex: "tabIndex" };

function reactName(name: string): string {
  if (/^(data|aria|-)-/.test(name)) return name;
  return lookUp(RENAMED, name) ?? name.replace(/[-:](.)/g, (_, next: string) => next.toUpperCase());
}

/** Each property is empty, so that React clears those that no prop sets. */
function clearedStyle(text: string): AttributeValue {
  const names = text.match(/[\w-]+(?=:)/g) ?? [];
  return Object.fromEntries(names.map((name) => [reactName(name), ""]));
}

/** An empty glyph whose root has the attributes of an element. */
export function readRoot({ attributes }: Element): Glyph {
  const entries = [...attributes].map(({ name, value }): [string, AttributeValue] => [
    reactName(name),
    name === "style" ? clearedStyle(value) : value,
  ]);
  return { iconlayer: 1, weights: { regular: ["svg", Object.fromEntries(entries)] } };
}
