import type { Library } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import type { Provider } from "../survey/read-provider.js";
import type { Survey } from "../survey/survey.js";
import type { StatesOf } from "../../rewrite/tree/placements.js";
import { RenderTree } from "../../rewrite/tree/render-tree.js";
import type { IconKind } from "./icon-kinds.js";
import { isOwnSvg } from "./own-svg.js";

/** Ids of values, beside those that `Value` has. */
export const UNSET = "";
export const UNKNOWN = "?";
/** A provider that replaces the default size, and has none of its own, leaves none. */
export const NO_SIZE = "none";

/** Settings that nested `IconProvider`s combine, where the libraries' providers replace them. */
export const COMBINED = new Set(["className", "style", "attr"]);

/** One way in which an icon may come by a setting that it does not give itself. */
export interface Inherited {
  before: string;
  after: string;
  /** The providers that decide, if any. */
  from?: Provider;
  to?: Provider;
}

/** The indices of the deciding providers now and afterwards, and whether others show through. */
interface Deciders {
  from?: number;
  to?: number;
  mixed?: boolean;
}

const sets = ({ opaque, settings }: Provider, setting: string): boolean =>
  opaque || settings.has(setting);

const takesSize = (provider: Provider | undefined, setting: string): boolean =>
  setting === "size" && !!provider?.library?.markup?.provider?.replacesDefaults;

function idIn(provider: Provider | undefined, setting: string): string {
  if (provider?.opaque) return UNKNOWN;
  return provider?.settings.get(setting)?.id ?? (takesSize(provider, setting) ? NO_SIZE : UNSET);
}

/** What icons inherit from the libraries' providers now, and from `IconProvider`s afterwards. */
export class Inheritance {
  readonly #tree: RenderTree<Provider>;
  readonly #providers: Provider[];
  readonly #indices: Map<Provider, number>;
  readonly #traces = new Map<string, StatesOf>();
  readonly #boundary: Survey["boundary"];

  constructor(survey: Survey) {
    const { tracer, files, providers, boundary } = survey;
    const plain = survey.icons.filter(({ others }) =>
      others.every((other) => isOwnSvg(other, survey)),
    );
    const icons = new Set(plain.map(({ element }) => element));
    this.#tree = new RenderTree(tracer, files, providers, icons);
    this.#providers = [...providers.values()];
    this.#indices = new Map(this.#providers.map((provider, at) => [provider, at]));
    this.#boundary = boundary;
  }

  /** The providers of one library that may be the nearest above a place. */
  nearest(library: Library, site: Site): Provider[] {
    const states = this.#statesAt(site, library.package, "-1", (state, provider) =>
      provider.library === library ? `${this.#indices.get(provider)}` : state,
    );
    return states.flatMap((state) => this.#providers[+state] ?? []);
  }

  /** Whether a provider may be anywhere above a place. */
  mayBeUnder(provider: Provider, site: Site): boolean {
    const enter = (state: string, each: Provider): string => (each === provider ? "yes" : state);
    return this.#statesAt(site, `under ${this.#indices.get(provider)}`, "no", enter).includes(
      "yes",
    );
  }

  /** Ask only once each provider's `inLayer` and `reset` are settled. */
  of(site: Site, kind: IconKind, setting: string): Inherited[] {
    if (!this.#providers.some((each) => sets(each, setting) || takesSize(each, setting))) {
      return [{ before: UNSET, after: UNSET }];
    }
    const { library } = kind;
    const states = this.#statesAt(site, `${library.package} ${setting}`, "{}", (state, provider) =>
      JSON.stringify(this.#enter(JSON.parse(state) as Deciders, provider, library, setting)),
    );
    return states.flatMap((state) => {
      const deciders = JSON.parse(state) as Deciders;
      const to = this.#providers[deciders.to ?? -1];
      const after = deciders.mixed ? UNKNOWN : idIn(to, setting);
      return this.#readsProvider(site, kind).map((reads) => {
        const from = reads ? this.#providers[deciders.from ?? -1] : undefined;
        return { before: idIn(from, setting), after, from, to };
      });
    });
  }

  #enter(outer: Deciders, provider: Provider, library: Library, setting: string): Deciders {
    const index = this.#indices.get(provider);
    const from = provider.library === library ? index : outer.from;
    const { to, mixed } = provider.inLayer && provider.reset ? ({} as Deciders) : outer;
    if (!provider.inLayer || !sets(provider, setting)) return { from, to, mixed };
    const value = provider.settings.get(setting);
    // A layout around an outlet may seem to be inside itself. The same class twice is that class.
    const repeats =
      value?.literal !== undefined && value.id === idIn(this.#providers[to ?? -1], setting);
    const letsThrough = COMBINED.has(setting) || !!value?.optional;
    return { from, to: index, mixed: to !== undefined && letsThrough && (mixed || !repeats) };
  }

  #statesAt(
    { file, element }: Site,
    key: string,
    initial: string,
    enter: (state: string, provider: Provider) => string,
  ): string[] {
    if (!this.#traces.has(key)) this.#traces.set(key, this.#tree.trace(initial, enter));
    return this.#traces.get(key)!(file, element);
  }

  /** Whether an icon reads its library's provider: yes, no, or either. */
  #readsProvider({ file }: Site, { markup }: IconKind): boolean[] {
    if (!markup.provider) return [false];
    if (!markup.provider.clientOnly || !this.#boundary.serverEntryOf(file)) return [true];
    return this.#boundary.clientEntryOf(file) ? [true, false] : [false];
  }
}
