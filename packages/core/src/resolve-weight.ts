import { lookUp } from "./look-up.js";
import type { Settings } from "./settings.js";
import { warn } from "./warn.js";
import { iconWeights, WEIGHTS, type IconWeight } from "./weights.js";

/** The weight that fully merged settings ask for. */
export function resolveWeight(settings: Settings): IconWeight {
  const { variants } = settings;
  const variant = settings.variant || "default";
  const weight =
    settings.weight || (lookUp(variants, variant) ?? lookUp<IconWeight>(iconWeights, variant));
  if (weight && WEIGHTS.includes(weight)) return weight;
  if (process.env.NODE_ENV !== "production") {
    const known = Object.keys({ ...iconWeights, ...variants }).join(", ");
    warn(
      weight
        ? `Unknown weight "${weight}", so the regular one is drawn. Use one of: ${WEIGHTS.join(", ")}.`
        : `Unknown variant "${variant}", so the regular weight is drawn. Use one of: ${known}; or declare it in \`variants\`.`,
    );
  }
  return "regular";
}
