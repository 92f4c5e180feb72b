import { idOf, type Literal } from "../../rewrite/values.js";
import type { Provider } from "../survey/read-provider.js";
import { siteName } from "../survey/survey.js";
import type { IconDraft } from "./icon-draft.js";
import { UNKNOWN, UNSET, type Inherited } from "./inheritance.js";
import { BY_HAND, Left } from "./left.js";

/** The settings that an icon can give itself, so that no provider decides. */
const HAS_OWN_PROP = /^(size|color|strokeWidth|weight)$/;

const nameOf = (provider: Provider): string =>
  provider.isInside
    ? `the provider inside the installed component at ${siteName(provider)}`
    : `the provider at ${siteName(provider)}`;

function leaveFor(setting: string, { from, to }: Inherited): never {
  const [old, next] = [from, to].map((each) => each && nameOf(each));
  const canGive = HAS_OWN_PROP.test(setting) && !from?.opaque;
  const remedy = canGive ? `Give it its own ${setting}` : BY_HAND;
  if (from && !from.inLayer && !from.paired) {
    const first = from.isInside ? remedy : "Migrate that provider first";
    throw new Left(`it may get its ${setting} from ${old}, which is not migrated`, first);
  }
  if (old && next && old !== next) {
    throw new Left(`it may get its ${setting} from ${old}, and would get it from ${next}`, remedy);
  }
  if (old) {
    const why = `it may be rendered both under ${old} and outside it, with another ${setting}`;
    throw new Left(why, remedy);
  }
  throw new Left(`it would begin to get the ${setting} of ${next}`, BY_HAND);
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
