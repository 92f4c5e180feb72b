import type { LibraryId } from "@iconlayer/scan";
import type { Provider } from "./read-provider.js";
import type { IconSite, Site, Survey } from "./survey-project.js";
import type { RenderTree } from "@iconlayer/scan";

/** Ids of values, beside those that `Value` has. */
export const UNSET = "";
export const UNKNOWN = "?";
/** Phosphor's provider replaces the default size too, so one without a size leaves none. */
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

type Lookup = (site: Site) => string[];

/** What icons inherit from the libraries' providers now, and from `IconProvider`s afterwards. */
export class Inheritance {
  readonly #providers: Provider[];
  readonly #indices: Map<Provider, number>;
  readonly #traces = new Map<string, Lookup>();
  readonly #serverFiles: ReadonlyMap<string, string>;
  readonly #clientFiles: ReadonlyMap<string, string>;

  constructor(
    { providers, graph }: Survey,
    readonly tree: RenderTree<Provider>,
  ) {
    this.#providers = [...providers.values()];
    this.#indices = new Map(this.#providers.map((provider, at) => [provider, at]));
    this.#serverFiles = graph.serverFiles();
    this.#clientFiles = graph.clientFiles();
  }

  #trace(
    key: string,
    initial: string,
    enter: (state: string, provider: Provider) => string,
  ): Lookup {
    if (!this.#traces.has(key)) {
      const statesOf = this.tree.trace(initial, enter);
      this.#traces.set(key, ({ file, element }) => statesOf(file, element));
    }
    return this.#traces.get(key)!;
  }

  /** The providers of one library that may be the nearest above a place. */
  nearest(library: Provider["library"], site: Site): Provider[] {
    const lookUp = this.#trace(library, "-1", (state, provider) =>
      provider.library === library ? `${this.#indices.get(provider)}` : state,
    );
    return lookUp(site).flatMap((state) => this.#providers[+state] ?? []);
  }

  /** Whether a provider may be anywhere above a place. */
  mayBeUnder(provider: Provider, site: Site): boolean {
    const enter = (state: string, each: Provider): string => (each === provider ? "yes" : state);
    return this.#trace(`under ${this.#indices.get(provider)}`, "no", enter)(site).includes("yes");
  }

  /** Ask only once each provider's `inLayer` and `reset` are settled. */
  of(site: IconSite, setting: string): Inherited[] {
    const { id: library } = site.origin.source.library;
    const sets = ({ opaque, settings }: Provider): boolean => opaque || settings.has(setting);
    const matters = (provider: Provider): boolean =>
      sets(provider) || (provider.library === "phosphor" && setting === "size");
    if (!this.#providers.some(matters)) return [{ before: UNSET, after: UNSET }];

    // A state holds the indices of the two deciding providers, and whether others show through.
    const lookUp = this.#trace(`${library} ${setting}`, "-1 -1 0", (state, provider) => {
      let [from, to, mixed] = state.split(" ").map(Number) as [number, number, number];
      if (provider.library === library) from = this.#indices.get(provider)!;
      if (provider.inLayer && provider.reset) [to, mixed] = [-1, 0];
      if (provider.inLayer && sets(provider)) {
        mixed = +(to >= 0 && (COMBINED.has(setting) || !!provider.settings.get(setting)?.optional));
        to = this.#indices.get(provider)!;
      }
      return `${from} ${to} ${mixed}`;
    });

    const idIn = (provider: Provider | undefined): string => {
      if (provider?.opaque) return UNKNOWN;
      const unset = provider?.library === "phosphor" && setting === "size" ? NO_SIZE : UNSET;
      return provider?.settings.get(setting)?.id ?? unset;
    };
    return lookUp(site).flatMap((state) => {
      const [before, after, mixed] = state.split(" ").map(Number);
      const to = this.#providers[after!];
      return this.#readsContext(site, library).map((reads) => {
        const from = reads ? this.#providers[before!] : undefined;
        return { before: idIn(from), after: mixed ? UNKNOWN : idIn(to), from, to };
      });
    });
  }

  /** Whether an icon reads its library's provider: yes, no, or either. */
  #readsContext({ file: { path }, origin }: IconSite, library: LibraryId): boolean[] {
    if (origin.source.set?.endsWith("/ssr")) return [false];
    // react-icons has no context in a Server Component.
    if (library !== "react-icons" || !this.#serverFiles.has(path)) return [true];
    return this.#clientFiles.has(path) ? [true, false] : [false];
  }
}
