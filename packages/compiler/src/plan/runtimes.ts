import { WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import type { Node, Value } from "@iconlayer/scan";
import { type Consumer } from "./flow.js";
import { gzipSync } from "node:zlib";
import { findRoutes } from "../imports/find-routes.js";
import { ImportedIcon } from "../imports/imported-icon.js";
import { because, type Reason } from "./demand.js";
import { needsExtraSteps } from "./needs-extra-steps.js";
import type { OwnIcon } from "./own-icon.js";
import { findOwnIcons } from "./find-own-icons.js";
import type { Plan, PlannedGlyph } from "./plan.js";
import { LAYER, type LayerImport, type Reach } from "./survey.js";

/** What an import of the layer needs beyond drawing finished glyphs, each with its first reason. */
export interface Needs {
  /** Reading a component that returns a plain `<svg>`. */
  reader?: Reason | undefined;
  derivation?: Reason | undefined;
  /** The whole runtime. */
  adapters?: Reason | undefined;
}

/** About the gzipped bytes that each runtime has, by which to weigh deriving against drawings. */
const RUNTIME_BYTES = { least: 2200, open: 4900, deriving: 13_300 };
/** So many derived drawings always weigh more, which spares deriving the rest. */
const MAX_DERIVED = 400;

const join = (all: Needs[]): Needs => ({
  reader: all.find(({ reader }) => reader)?.reader,
  derivation: all.find(({ derivation }) => derivation)?.derivation,
  adapters: all.find(({ adapters }) => adapters)?.adapters,
});

/** Chooses the least runtime for each import of the layer. */
export class Runtimes {
  readonly #needs = new Map<string, Map<Reach, Needs>>();
  readonly #ofLists = new Map<boolean, Map<Value[], Needs>>();
  readonly #escapes = new Map<string, Reason | undefined>();
  #derivesLate?: boolean;
  #stray?: { reason: Reason | undefined };
  #ownIcons?: Map<Node, OwnIcon>;
  #extraSteps?: { reason: Reason | undefined };
  #carriers?: Set<PlannedGlyph>;

  constructor(private readonly plan: Plan) {}

  /** Whether weights are derived in the browser, because the code is smaller than the drawings. */
  get derivesLate(): boolean {
    return (this.#derivesLate ??= this.#isCheaperLate());
  }

  get ownIcons(): Map<Node, OwnIcon> {
    return (this.#ownIcons ??= findOwnIcons(this.plan));
  }

  get needsExtraSteps(): Reason | undefined {
    return (this.#extraSteps ??= { reason: needsExtraSteps(this.plan) }).reason;
  }

  needsOf(reach: LayerImport, derivesLate = this.derivesLate): Needs {
    const needs = this.#ofReach(reach, derivesLate);
    // The runtime between the least and the whole has only the root entry's `Icon`.
    if (reach.name === "Icon" && reach.specifier === LAYER) return needs;
    return { adapters: needs.adapters ?? needs.reader ?? needs.derivation };
  }

  /** Whether an icon that stays a component may get to a runtime that has no adapter for it. */
  needsGlyph(icon: ImportedIcon): boolean {
    return (this.#carriers ??= this.#findCarriers()).has(icon);
  }

  #findCarriers(): Set<PlannedGlyph> {
    const { plan } = this;
    const lean = plan.survey.imports.filter(
      (reach) => plan.canRewrite(reach.file) && !this.needsOf(reach).adapters,
    );
    const lists = lean
      .flatMap((reach) => this.#consumersOf(reach))
      .flatMap((consumer) => this.#listsOf(consumer));
    const carriers = [...new Set(lists)]
      .flat()
      .flatMap((value) => (value.kind === "expression" && plan.glyphAt(value)) || []);
    const takesAny = lean.some((reach) => this.needsOf(reach).reader);
    const unfollowed = [...plan.icons.values()].filter((icon) => takesAny && icon.unfollowed);
    return new Set([...carriers, ...unfollowed]);
  }

  #isCheaperLate(): boolean {
    const { plan } = this;
    // The runtime knows of no cap, and would derive what the option rules out.
    if (plan.options.onlyWeights) return false;
    const early = plan.survey.imports.filter((reach) => !plan.isLate(reach.file));
    const { adapters, derivation, reader } = join(early.map((reach) => this.needsOf(reach, false)));
    if (adapters ?? derivation) return true;

    const glyphs = [...plan.glyphs.values()].filter(
      ({ demand, artwork }) => demand.weights.size > 0 && artwork.read(),
    );
    const drawingsOf = (glyph: PlannedGlyph, isLate: boolean): Drawing[] =>
      Object.values(plan.prune(glyph, isLate).glyph.weights);
    let derived = 0;
    for (const glyph of glyphs) {
      const drawn = Object.values(glyph.artwork.read()!.weights);
      derived += drawingsOf(glyph, false).filter((drawing) => !drawn.includes(drawing)).length;
      if (derived > MAX_DERIVED) return true;
    }
    // Deriving late also ships each outline, which the app may not draw.
    const bytes = (isLate: boolean): number =>
      gzipSync(JSON.stringify(glyphs.map((glyph) => drawingsOf(glyph, isLate)))).length;
    const code = RUNTIME_BYTES.deriving - (reader ? RUNTIME_BYTES.open : RUNTIME_BYTES.least);
    return derived > 0 && bytes(false) > bytes(true) + code;
  }

  #ofReach(reach: Reach, derivesLate: boolean): Needs {
    const known = this.#needs.get(String(derivesLate)) ?? new Map<Reach, Needs>();
    this.#needs.set(String(derivesLate), known);
    if (!known.has(reach)) {
      const consumers = this.#consumersOf(reach);
      const needs = consumers.map((consumer) => this.#ofConsumer(consumer, derivesLate));
      known.set(reach, join([{ adapters: this.#escapeOf(reach) }, ...needs]));
    }
    return known.get(reach)!;
  }

  #membersOf(reach: Reach): Reach[] {
    const { members } = this.plan.survey;
    const all = reach.consumers.flatMap((system) => members.get(system) ?? []);
    return all.filter(({ name }) => name !== "useIconTheme");
  }

  /** The elements that get their component from an import. */
  #consumersOf(reach: Reach): Consumer[] {
    if (reach.name === "Icon" || reach.name === "IconProvider") return reach.consumers;
    return this.#membersOf(reach).flatMap(({ consumers }) => consumers);
  }

  #escapeOf(reach: Reach): Reason | undefined {
    const { name } = reach;
    if (name === "defineIcon" || name === "useIconTheme") return undefined;
    // Code that holds a component may compare it with an element's type, so all must stay one.
    if (!this.#escapes.has(name)) {
      const imports = this.plan.survey.imports.filter((each) => each.name === name);
      this.#escapes.set(name, imports.flatMap(({ escapes }) => escapes)[0]);
    }
    return this.#escapes.get(name) ?? this.#membersOf(reach).flatMap(({ escapes }) => escapes)[0];
  }

  #listsOf(consumer: Consumer): Value[][] {
    const { sinks } = this.plan;
    return consumer.name === "Icon" ? sinks.sourcesOf(consumer) : [sinks.givenTo(consumer)];
  }

  #ofConsumer(consumer: Consumer, derivesLate: boolean): Needs {
    const { sinks } = this.plan;
    const isIcon = consumer.name === "Icon";
    if (isIcon && sinks.dependsOnUnseen(consumer)) {
      return { adapters: because("a provider that is not seen may supply this name", consumer) };
    }
    if (this.plan.survey.mocked.has(consumer.entry)) {
      return { adapters: because("a test replaces the layer", consumer) };
    }
    if (sinks.hasAdapters(sinks.themes.systemOf(consumer))) {
      return { adapters: because("its system has adapters of its own", consumer) };
    }
    // A system's list is the same for each of its elements.
    const known = this.#ofLists.get(derivesLate) ?? new Map<Value[], Needs>();
    this.#ofLists.set(derivesLate, known);
    const needs = join(
      this.#listsOf(consumer).map((values) => {
        if (!known.has(values)) {
          known.set(values, join(values.map((each) => this.#ofValue(each, consumer, derivesLate))));
        }
        return known.get(values)!;
      }),
    );
    if (!needs.reader || !isIcon) return needs;
    const { weights } = sinks.themes.demandOf(consumer);
    const other = WEIGHTS.find((weight) => weight !== "regular" && weights.has(weight));
    const text = `an icon that is known only at run time may be asked for ${other}`;
    return join([needs, { derivation: other && because(text, consumer) }]);
  }

  #ofValue(value: Value, consumer: Consumer, derivesLate: boolean): Needs {
    if (value.kind === "absent" || value.kind === "constant") return {};
    const { plan } = this;
    const glyph = value.kind === "expression" ? plan.glyphAt(value) : undefined;
    if (!glyph && value.kind === "expression" && this.ownIcons.has(value.node)) return {};
    if (!glyph) return this.#ofUnknown(value, consumer);
    if (!isSupplied(glyph)) return { adapters: because("this icon needs its adapter", value) };
    if (!plan.prune(glyph, derivesLate).needsDerivation) return {};
    const text = derivesLate
      ? "deriving weights takes fewer bytes than their drawings"
      : "this icon may be drawn both with and without derived weights";
    return { derivation: because(text, value) };
  }

  #ofUnknown(value: Value & { kind: "expression" | "hidden" }, consumer: Consumer): Needs {
    const reader = because("the icon is known only at run time", consumer);
    const origin = this.plan.flow.origins.of(value.file, value.node);
    const isForeign = origin?.kind === "package" || origin?.kind === "library";
    const isData = /^(Object|Array)Expression$/.test(value.node.type);
    if (value.kind === "expression" && (isForeign || isData)) return { adapters: reader };
    return { reader, adapters: (this.#stray ??= { reason: this.#findStray() }).reason };
  }

  /** Why an icon that is known only at run time may be one that needs its library's adapter. */
  #findStray(): Reason | undefined {
    const { imports, icons, graph } = this.plan;
    if (graph.options.library) return because("the app that uses this library may pass any icon");
    if (imports.stray) return imports.stray;
    const icon = [...icons.values()].find((each) => each.unfollowed && !isSupplied(each));
    return icon && because(`${icon.artwork.label} needs its adapter`, icon.unfollowed);
  }
}

/** Whether the runtime can be handed a finished glyph: by itself, or on its component. */
function isSupplied(glyph: PlannedGlyph): boolean {
  if (glyph instanceof ImportedIcon && !glyph.isGlyph) return !!findRoutes(glyph.artwork);
  return !!glyph.artwork.read();
}
