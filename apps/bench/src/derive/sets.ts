import { createRequire } from "node:module";
import type { ComponentType } from "react";

type IconSet = Record<string, ComponentType>;

/** An icon that a library's designers drew both ways. */
export interface Pair {
  outline: ComponentType;
  filled: ComponentType;
}

const load: (specifier: string) => IconSet & { icons: IconSet } = createRequire(import.meta.url);

/** Every stroke icon of each library, by name. A library is loaded when it is first asked for. */
export const strokeIcons = {
  Lucide: (): IconSet => load("lucide-react").icons,
  Tabler: (): IconSet =>
    Object.fromEntries(
      Object.entries(load("@tabler/icons-react").icons).filter(
        ([name]) => !name.endsWith("Filled"),
      ),
    ),
  Heroicons: (): IconSet => ({ ...load("@heroicons/react/24/outline") }),
  Feather: (): IconSet => ({ ...load("react-icons/fi") }),
};

function pairUp(outlines: IconSet, fills: IconSet, nameFill: (name: string) => string): Pair[] {
  return Object.entries(outlines).flatMap(([name, outline]) => {
    const filled = fills[nameFill(name)];
    return filled && filled !== outline ? [{ outline, filled }] : [];
  });
}

const pairWithin = (set: IconSet, nameFill: (name: string) => string): Pair[] =>
  pairUp(set, set, nameFill);

interface Comparison {
  pairs: () => Pair[];
  /** The IoU from which a derived fill counts as the designers'. */
  match: number;
  /** The percentage that must match. The rules were not tuned on the sets that have none. */
  target?: number;
}

export const comparisons = {
  Tabler: {
    pairs: () => pairWithin(load("@tabler/icons-react").icons, (name) => `${name}Filled`),
    match: 0.95,
    target: 80,
  },
  Heroicons: {
    pairs: () => pairUp(strokeIcons.Heroicons(), load("@heroicons/react/24/solid"), (name) => name),
    match: 0.85,
    target: 75,
  },
  Iconoir: {
    pairs: () => pairWithin(load("iconoir-react"), (name) => `${name}Solid`),
    match: 0.85,
  },
  Ionicons: {
    pairs: () => pairWithin(load("react-icons/io5"), (name) => name.replace(/Outline$/, "")),
    match: 0.85,
  },
} satisfies Record<string, Comparison>;
