import type { FileFacts } from "../facts/file-facts.js";
import type { Setting } from "../facts/find-settings.js";
import { BUILT_IN } from "./read-system.js";

/** Whether a token means the same for every icon that a setting reaches. */
export function holdsEverywhere(
  { around }: FileFacts,
  { taker, isAlone }: Setting,
  [kind, token]: ["sizes" | "variants", string],
): boolean {
  if (!isAlone || around.mayProvide(kind, token)) return false;
  const own = taker.system && around.systemAt(taker.system);
  if (own?.open.has(kind)) return false;
  if (taker.name !== "IconProvider" && !around.providers.handedOn.has(token)) return true;
  const meaning = JSON.stringify((own ?? BUILT_IN)[kind].get(token));
  // Icons of every system, and of none, may stand under a provider.
  return [...around.systems, BUILT_IN].every(
    (each) => !each[kind].has(token) || JSON.stringify(each[kind].get(token)) === meaning,
  );
}
