import type { Element, Library, Node, SourceFile } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import type { OpenedProject } from "../../rewrite/open-project.js";
import { providerElement } from "../../rewrite/provider-settings.js";
import { RenderTree } from "../../rewrite/tree/render-tree.js";
import type { Value } from "../../rewrite/values.js";
import { findMentions, type Mention } from "../survey/find-mentions.js";
import type { Survey } from "../survey/survey-project.js";
import type { Target } from "../target.js";
import { dialectOf } from "./dialect.js";
import { Left, type Inherited } from "./draft.js";
import { onlyChild, readProvider, translateSettings } from "./read-provider.js";
import type { Provider, Settings } from "./read-provider.js";

/** An old library's provider, and the place that names it. */
export interface OldProvider extends Provider {
  mention: Mention;
  /** Its only child is the new library's, as an earlier run leaves one that is still needed. */
  isPaired: boolean;
  /** What the new library's provider is to be given, if one takes its place. */
  translated?: Settings | undefined;
}

export const NOTHING_INHERITED: Inherited = { own: new Map(), provided: new Set() };
/** The settings that an icon can take as props of its own. */
const AS_PROPS = /^(size|color|strokeWidth|weight|mirrored|absoluteStrokeWidth|nonScalingStroke)$/;

const isProvider = ({ name, library, form }: Mention): boolean =>
  name === library.provider && form === "value";

/**
 * What icons have from the old libraries' providers. If the new library has a provider that can do
 * the same, it takes each one's place. Otherwise the icons take the settings as their own props.
 */
export class Providers {
  readonly old: OldProvider[] = [];
  /** The libraries whose provider is used in a way that cannot be followed. */
  readonly #hidden = new Set<string>();
  readonly #all: Provider[];
  readonly #statesAt: (file: SourceFile, node: Node) => string[];

  constructor(
    { project, tracer }: OpenedProject,
    survey: Survey,
    private readonly target: Target,
  ) {
    const read = ({ file, node, library }: Mention): Provider[] => {
      const element = providerElement(node);
      return element ? [readProvider({ file, element, library }, tracer)] : [];
    };
    const { library } = target;
    const mentionsOfNew = survey.files
      .filter((file) => library?.provider && file.mentions(library.package))
      .flatMap((file) => findMentions(file, project, (source) => source.library === library));
    const existing = mentionsOfNew.filter(isProvider).flatMap(read);
    for (const mention of survey.others.filter(isProvider)) {
      const [provider] = read(mention);
      const isPaired =
        !!provider && existing.some(({ element }) => element === onlyChild(provider));
      if (provider) this.old.push({ ...provider, mention, isPaired });
      else this.#hidden.add(mention.library.id);
    }
    // A new provider would reach the icons that the project already has from the new library.
    const isFree = mentionsOfNew.length === 0 || this.old.every(({ isPaired }) => isPaired);
    if (isFree && this.old.every(({ file }) => survey.mayChange(file))) this.#translate();

    const paired = new Set<Node | undefined>(this.old.map(onlyChild));
    this.#all = [...this.old, ...existing.filter(({ element }) => !paired.has(element))];
    const byElement = new Map<Element, Provider>(this.#all.map((each) => [each.element, each]));
    const icons = new Set(survey.icons.flatMap(({ sites }) => sites.map(({ element }) => element)));
    const tree = new RenderTree(tracer, survey.files, byElement, icons);
    // A state lists the nearest provider of each library.
    this.#statesAt = tree.trace("{}", (state, provider) =>
      JSON.stringify({ ...JSON.parse(state), [provider.library.id]: this.#all.indexOf(provider) }),
    );
  }

  #translate(): void {
    const { library, icons } = this.target;
    const [{ set, exportName } = {}] = icons;
    const exported = library?.provider && set?.load(library.provider);
    if (!library?.markup?.provider || !exported) return;
    const to = dialectOf(set!, exportName!);
    const all = this.old.map((provider) => translateSettings(provider, library, to));
    const isOneLibrary = new Set(this.old.map((each) => each.library)).size === 1;
    if (isOneLibrary && all.every(Boolean))
      this.old.forEach((each, at) => (each.translated = all[at]));
  }

  /** The providers of a library that may be the nearest above an element. Undefined stands for none. */
  above({ file, element }: Site, library: Library): (Provider | undefined)[] {
    const nearest = (state: string): Provider | undefined =>
      this.#all[JSON.parse(state)[library.id]];
    return [...new Set(this.#statesAt(file, element).map(nearest))];
  }

  /** `reads` says whether the old icon and the new one each read their library's provider. */
  inheritedAt(site: Site, library: Library, reads: { old: boolean; new: boolean }): Inherited {
    const { target } = this;
    if (reads.old && this.#hidden.has(library.id)) {
      throw new Left(`${library.provider} is used in a way that cannot be followed`);
    }
    if (reads.new && target.library && this.above(site, target.library).some(Boolean)) {
      throw new Left(`it would come under a provider of ${target.title}, which may change it`);
    }
    const ways = this.above(site, library) as (OldProvider | undefined)[];
    if (!ways.some(Boolean)) return NOTHING_INHERITED;
    const isCarried = reads.new && ways.some((each) => each?.translated);
    if (isCarried && !reads.old) throw new Left("it reads no provider now, and would then");
    if (!reads.old) return NOTHING_INHERITED;
    return isCarried ? carried(ways) : { own: asProps(ways), provided: new Set() };
  }
}

const MANY_WAYS = "it may be drawn under several providers, or under none";

function carried(ways: readonly (OldProvider | undefined)[]): Inherited {
  const provided = new Set(ways.flatMap((each) => [...(each?.translated?.keys() ?? [])]));
  if (ways.includes(undefined)) {
    // Outside a provider it needs a size of its own, which would win inside one too.
    const setsSize = ways.some((each) => each?.settings?.has("size"));
    return {
      own: new Map(),
      provided: new Set([...provided].filter((name) => name !== "size")),
      isSizeOpen: setsSize,
    };
  }
  return { own: new Map(), provided };
}

function asProps(ways: readonly (OldProvider | undefined)[]): Map<string, Value> {
  const own = new Map<string, Value>();
  for (const provider of ways.filter((each) => each !== undefined)) {
    if (!provider.settings) throw new Left("the settings of its provider cannot be seen");
    for (const [name, value] of provider.settings) {
      if (!AS_PROPS.test(name) || value.literal === undefined) {
        throw new Left(`its provider's ${name} cannot be handed to the new library`);
      }
      if (ways.some((each) => each?.settings?.get(name)?.id !== value.id))
        throw new Left(MANY_WAYS);
      own.set(name, value);
    }
  }
  return own;
}
