import type { Plan } from "../plan/plan.js";
import type { Needs } from "../plan/runtimes.js";
import { LAYER } from "../plan/survey.js";

/** One export of a module. `*` is the module as a whole. */
interface LayerExport {
  specifier: string;
  imported: string;
}

const compiled = (entry: string, imported: string): LayerExport => ({
  specifier: `${LAYER}/compiled${entry}`,
  imported,
});

/** What takes the place of the root entry's `Icon`. */
function chooseIcon({ sinks, runtimes }: Plan, needs: readonly Needs[]): LayerExport {
  if (needs.some(({ derivation }) => derivation)) return compiled("/deriving", "Icon");
  // The open runtime has flips and ids in any case, since it does not know its icons.
  if (needs.some(({ reader }) => reader)) {
    return compiled("/open", sinks.themes.states ? "StatefulIcon" : "Icon");
  }
  return runtimes.needsExtraSteps ? compiled("", "StatefulIcon") : compiled("/least", "Icon");
}

/** The least stand-in for an import of the layer. Undefined if it needs the whole runtime. */
export function chooseRuntime(
  plan: Plan,
  { specifier, imported }: LayerExport,
  needs: readonly Needs[],
): LayerExport | undefined {
  if (needs.some(({ adapters }) => adapters)) return undefined;
  if (specifier !== LAYER) return compiled(specifier.slice(LAYER.length), imported);
  if (imported === "Icon") return chooseIcon(plan, needs);
  if (imported === "createIconSystem") return compiled("", imported);
  if (imported !== "*") return compiled("/least", imported);
  // A namespace cannot choose among the kinds of `Icon`.
  const hasLeastIcon = chooseIcon(plan, needs).specifier.endsWith("/least");
  return hasLeastIcon ? compiled("", imported) : undefined;
}
