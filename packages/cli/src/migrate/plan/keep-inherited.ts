import { idOf, type Literal } from "../../rewrite/values.js";
import { siteName } from "../survey/survey.js";
import type { IconDraft } from "./icon-draft.js";
import { UNKNOWN, UNSET, type Inherited } from "./inheritance.js";
import { Left } from "./left.js";

function leaveFor(setting: string, { from, to }: Inherited): never {
  const [old, next] = [from, to].map((each) => each && siteName(each));
  if (from && !from.inLayer && !from.paired) {
    throw new Left(`it may get its ${setting} from the provider at ${old}, which is not migrated`);
  }
  if (old && next && old !== next) {
    throw new Left(
      `it may get its ${setting} from the provider at ${old}, and would get it from the one at ${next}. Give it its own`,
    );
  }
  if (old) {
    throw new Left(
      `it may be rendered both under the provider at ${old} and outside it, with another ${setting}. Give it its own`,
    );
  }
  throw new Left(`it would begin to get the ${setting} of the provider at ${next}`);
}

/**
 * The value that an icon must be given to go on inheriting what it does now, if any. Only a
 * library's default is ever written out: a provider's value copied to its icons would go stale.
 */
export function valueToPin(
  draft: IconDraft,
  setting: string,
  libraryDefault?: Literal,
  layerDefault = libraryDefault,
): Literal | undefined {
  const resolve = (id: string, fallback?: Literal): string =>
    id === UNSET && fallback !== undefined ? idOf(fallback) : id;
  const ways = draft.inherited(setting);
  const differing = ways.find(
    ({ before, after }) =>
      before === UNKNOWN || resolve(before, libraryDefault) !== resolve(after, layerDefault),
  );
  if (!differing) return undefined;
  if (libraryDefault === undefined) return leaveFor(setting, differing);
  const provided = ways.find(
    ({ before }) => resolve(before, libraryDefault) !== idOf(libraryDefault),
  );
  return provided ? leaveFor(setting, differing.from ? differing : provided) : libraryDefault;
}

/** Sees to it that a setting which the icon may not give itself stays the same. */
export function keepInherited(
  draft: IconDraft,
  setting: string,
  libraryDefault?: Literal,
  { layerDefault = libraryDefault, prop = setting } = {},
): void {
  if (draft.own(prop)?.optional === false) return;
  const value = valueToPin(draft, setting, libraryDefault, layerDefault);
  if (value !== undefined) draft.pin(prop, value);
}
