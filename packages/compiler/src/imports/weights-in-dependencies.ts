import { WEIGHTS } from "@iconlayer/core/internal";
import type { Library } from "@iconlayer/scan";
import { because, Demand, type Reason } from "../plan/demand.js";
import type { Dependencies } from "../plan/dependencies.js";

const QUOTED_WEIGHT = new RegExp(`["'\`](${WEIGHTS.join("|")})["'\`]`, "g");

function weightsQuotedIn(text: string, reason: Reason): Demand {
  const demand = new Demand();
  for (const [, name] of text.matchAll(QUOTED_WEIGHT)) {
    demand.add(
      WEIGHTS.find((weight) => weight === name)!,
      reason,
    );
  }
  return demand;
}

/**
 * The weights that the React packages of a project may give an icon that they are handed. There is
 * too much of that code to parse, so this goes by its text: a weight that is written out counts, and
 * a computed one may be any that the file names.
 */
export function weightsInDependencies(
  dependencies: Dependencies,
  library: Library,
  prop: string,
): Demand {
  const found = new Demand();
  const setting = new RegExp(`(?<![\\w-])${prop}["']?\\s*[:=,}]\\s*(["'\`]\\w*["'\`])?`, "g");
  const knowing = dependencies.all.filter(({ lists }) => lists.has(library.package));
  for (const file of dependencies.reactFiles.filter(({ text }) => text.includes(prop))) {
    const reason = because("a dependency may ask", { file });
    const values = [...file.text.matchAll(setting)].map(([, written]) => written);
    const isComputed = values.includes(undefined);
    const demand = weightsQuotedIn(isComputed ? file.text : values.join(), reason);
    if (isComputed && knowing.some((each) => dependencies.holds(each, file))) demand.addAll(reason);
    found.merge(demand);
  }
  return found;
}
