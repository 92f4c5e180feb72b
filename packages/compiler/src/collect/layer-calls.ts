import {
  classifySpecifier,
  componentOf,
  isLayer,
  elementGiven,
  elementMadeBy,
  entriesGivenBy,
} from "@iconlayer/scan";
import { isLayerSpecifier, isOnlyLabelled, isParsed, keyOf, parentOf } from "@iconlayer/scan";
import { LAYER, stringOf, walk } from "@iconlayer/scan";
import type { Given, Importer, Node, Path, Place, Project, Use } from "@iconlayer/scan";
import type { Context } from "./context.js";
import { because, becauseAt, type Reason } from "./reason.js";
import type { Site } from "./usage.js";

const ENTRIES = new Map<string, Site["entry"]>([
  [LAYER, "root"],
  [`${LAYER}/lite`, "lite"],
  [`${LAYER}/static`, "static"],
]);

export const isMainEntry = (specifier: string): boolean => ENTRIES.has(specifier);

/** Entries that neither draw a glyph by themselves, nor use the runtime. */
const PASSIVE_ENTRY = /^@iconlayer\/(core|svg\/inject|react\/(lazy|testing|styles\.css))$/;

const EXPORTS = ["Icon", "IconProvider", "createIconSystem", "defineIcon", "useIconTheme"];
/** The members of a system that tell which names it has. */
export const LISTING_MEMBERS: string[] = ["iconNames", "isIconName", "vocabulary"];
const MEMBERS = ["Icon", "IconProvider", "useIconTheme", ...LISTING_MEMBERS];

/** What a package has in its code if it has bundled the layer. */
const BUNDLED_LAYER = /Symbol\.for\(["'`]iconlayer["'`$]/;
const MAY_MOCK = /[mM]ock\s*[(<]/;

/** An element or a call that hands props or options to one of the layer's exports. */
export interface LayerCall extends Given {
  /** The tag, or what is called. */
  head: Node;
  name: string;
  entry: Site["entry"];
  /** The `createIconSystem` call that made the component. */
  system: LayerCall | undefined;
}

/** One of the layer's exports, where it went that cannot be followed. */
export interface Escape extends Pick<LayerCall, "name" | "entry" | "system"> {
  reason: Reason;
}

/** Everything that a project does with the layer's exports. */
export class LayerCalls {
  /** Packages that a test replaces. */
  readonly mocked = new Set<string>();
  /** Set if some code uses the layer and does not show how. */
  readonly unread: Reason | undefined;
  /** Set if an entry is imported that draws by itself, such as `/remote`. */
  readonly otherEntry: Reason | undefined;
  readonly #calls = new Map<Node, LayerCall>();
  readonly #escapes: Escape[] = [];

  constructor(private readonly context: Context) {
    const { project, tracer } = context;
    this.#findMocks();
    const importers = [...project.links.byPackage]
      .flatMap(([specifier, all]) => (isLayerSpecifier(specifier) ? all : []))
      .filter(({ specifier }) => !PASSIVE_ENTRY.test(specifier));
    const isRead = ({ specifier }: Importer): boolean =>
      ENTRIES.has(specifier) && !this.mocked.has(specifier);
    const others = importers.filter((importer) => !isRead(importer));
    const unread = others.find(({ specifier }) => !/svg|remote/.test(specifier));
    this.unread = unread
      ? becauseAt(`${unread.specifier} is not read`, unread)
      : findUnread(project);
    this.otherEntry = others[0] && becauseAt(`${others[0].specifier} may draw it`, others[0]);

    for (const importer of importers.filter(isRead)) {
      const entry = ENTRIES.get(importer.specifier)!;
      for (const name of EXPORTS) {
        this.#sort({ name, entry, system: undefined }, tracer.usesOfImport(importer, name));
      }
    }
    for (const system of this.named("createIconSystem")) {
      for (const name of MEMBERS) {
        this.#sort({ name, entry: system.entry, system }, tracer.usesOf(system, [name]));
      }
    }
  }

  named(name: string): LayerCall[] {
    return [...this.#calls.values()].filter((call) => call.name === name);
  }

  escapes(name: string): Escape[] {
    return this.#escapes.filter((escape) => escape.name === name);
  }

  /** The call at a node, unless its tag may also be some other component, which could get no glyph. */
  at(node: Node): LayerCall | undefined {
    const call = this.#calls.get(node);
    const { origins } = this.context.tracer;
    const origin = call && componentOf(origins, origins.of(call.file, call.head));
    return isLayer(origin, call?.name ?? "") ? call : undefined;
  }

  /** The call that receives the used value, and where in its props. */
  receiverOf({ file, node, path }: Use): [LayerCall, Path] | undefined {
    if (!node) return undefined;
    const given = elementGiven(this.context.tracer.origins, { file, node });
    const holder = given?.element.node ?? parentOf(node);
    const isFirstArgument = holder.type === "CallExpression" && holder.arguments[0] === node;
    const call = given || isFirstArgument ? this.at(holder) : undefined;
    return call && [call, [...(given?.at ?? []), ...path]];
  }

  #sort(subject: Omit<Escape, "reason">, uses: Use[]): void {
    for (const use of uses) {
      const given = this.#headedBy(use);
      const known = given && this.#calls.get(given.node);
      // One tag may stand for the components of several systems, and a call holds only one.
      const isOther = known && (known.name !== subject.name || known.system !== subject.system);
      if (given && !isOther)
        this.#calls.set(given.node, known ?? { ...given, ...subject, head: use.node! });
      else if (!isOnlyLabelled(use)) {
        const reason = becauseAt(`${subject.name} ${howItEscapes(use)}`, use);
        this.#escapes.push({ ...subject, reason });
      }
    }
  }

  /** The element that has the used value as its tag, or the call of it. */
  #headedBy({ file, node, path }: Use): Given | undefined {
    if (!node || path.length > 0) return undefined;
    const holder = parentOf(node);
    const element = elementMadeBy(this.context.tracer.origins, file, holder);
    if (element) return element.tag === node ? element : undefined;
    const isCall = holder.type === "CallExpression" && holder.callee === node;
    return isCall ? { file, node: holder, props: entriesGivenBy(holder.arguments[0]) } : undefined;
  }

  #findMocks(): void {
    for (const file of this.context.project.links.files.values()) {
      if (!file.mentions(MAY_MOCK) || !isParsed(file)) continue;
      walk(file.program, (node) => this.#noteMock({ file, node }));
    }
  }

  #noteMock({ node }: Place): void {
    if (node.type !== "CallExpression" || !/^(mock|doMock)$/.test(keyOf(node.callee) ?? "")) return;
    const [first] = node.arguments;
    const specifier = stringOf(first?.type === "ImportExpression" ? first.source : first) ?? "";
    this.mocked.add(classifySpecifier(specifier)?.library.package ?? specifier);
  }
}

/** Code that has bundled the layer, or a package built on it whose files cannot all be found. */
function findUnread(project: Project): Reason | undefined {
  const { files, otherFiles, unresolved } = project.links;
  const bundling = [...files.values(), ...otherFiles].find((file) => file.mentions(BUNDLED_LAYER));
  if (bundling) return becauseAt("the layer is bundled here", { file: bundling });
  for (const { file, specifier } of unresolved) {
    const isInside = /^[.#]/.test(specifier);
    const missed = isInside
      ? project.installed.at(file.path)
      : project.installed.behind(specifier, file.path);
    if (missed && project.installed.usesLayer(missed) && file.links(specifier)) {
      return because(`${missed.name} uses the layer, and ${specifier} cannot be found`);
    }
  }
}

function howItEscapes({ file, node }: Use): string {
  if (node) return "is used in a way that cannot be followed";
  return isParsed(file)
    ? "is exported from its package"
    : "is imported by a file that cannot be parsed";
}
