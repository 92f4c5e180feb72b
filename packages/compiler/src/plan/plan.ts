import {
  findUses,
  type Value,
  Flow,
  type Consumer,
  isParsed,
  type SourceGraph,
  type Place,
  type SourceFile,
  parentOf,
  walk,
} from "@iconlayer/scan";
import type { Node } from "oxc-parser";
import { Artworks, type Artwork } from "./artwork.js";
import { because, Demand, type Reason } from "./demand.js";
import { pruneGlyph, type PrunedGlyph, type WeightOptions } from "./prune-glyph.js";
import { Sinks } from "./sinks.js";
import { readDependents } from "./read-dependents.js";
import { LAYER, Survey, type Reach } from "./survey.js";

/** One glyph of the output, and everything that asks for it. */
export interface PlannedGlyph {
  artwork: Artwork;
  demand: Demand;
  /** The first expression that it replaces. */
  at: Place;
  pruned?: PrunedGlyph;
}

export interface Replacement extends Place {
  glyph: PlannedGlyph;
  /** Whether it is right whatever the files that this one does not import say. */
  isLocal: boolean;
}

/** Only a file of ES modules can be given new imports. */
export const isRewritable = (file: SourceFile): boolean =>
  isParsed(file) && file.program.sourceType === "module";

/** What to replace in one state of the project, and what each glyph keeps. */
export class Plan {
  readonly flow: Flow;
  readonly survey: Survey;
  readonly artworks: Artworks;
  readonly dependents: Map<string, string>;
  /** By module name, or by file and content for a glyph that is written where it stands. */
  readonly glyphs = new Map<string, PlannedGlyph>();
  readonly #sinks: Sinks;
  readonly #byNode = new Map<Node, Replacement | undefined>();
  readonly #byFile = new Map<SourceFile, Replacement[]>();
  readonly #escapes = new Map<string, Reason[]>();
  readonly #obstacles = new Map<Value[], Reason | undefined>();

  constructor(
    readonly graph: SourceGraph,
    private readonly options: WeightOptions,
  ) {
    this.flow = new Flow(graph);
    this.dependents = readDependents(graph.dependencies);
    const dependent = this.dependents.get(LAYER);
    this.survey = new Survey(
      this.flow,
      dependent ? because(`${dependent} uses the layer too`) : undefined,
    );
    this.artworks = new Artworks(this.flow, this.survey.mocked);
    this.#sinks = new Sinks(this.flow, this.survey, this.artworks);
    for (const name of ["defineIcon", "createIconSystem", "IconProvider", "Icon"]) {
      for (const consumer of this.survey.consumers(name)) this.#visit(consumer);
    }
  }

  /** How many of a file's expressions are icons to replace. It loads none of them. */
  replacesIn(file: SourceFile): number {
    return this.#byFile.get(file)?.length ?? 0;
  }

  replacementsIn(file: SourceFile): Replacement[] {
    const original = this.graph.files.get(file.path);
    if (original && this.replacesIn(original) && !this.#byFile.has(file)) this.#visitCopy(file);
    return (this.#byFile.get(file) ?? []).filter(({ glyph }) => glyph.artwork.read());
  }

  prune(glyph: PlannedGlyph): PrunedGlyph {
    return (glyph.pruned ??= pruneGlyph(glyph.artwork.read()!, glyph.demand, this.options));
  }

  /** Why an import of the layer needs the adapters or derivation. Undefined if it does not. */
  obstacleTo(reach: Reach): Reason | undefined {
    if (reach.name === "defineIcon" || reach.name === "useIconTheme") return undefined;
    // Code that holds a component may compare it with an element's type, so all must stay one.
    const escapes = reach.system ? reach.escapes : this.#escapesOf(reach.name);
    if (escapes[0]) return escapes[0];
    for (const consumer of reach.consumers) {
      const obstacle =
        reach.name === "createIconSystem"
          ? this.survey.members
              .get(consumer)
              ?.map((each) => this.obstacleTo(each))
              .find(Boolean)
          : this.#obstacleAt(consumer);
      if (obstacle) return obstacle;
    }
  }

  #escapesOf(name: string): Reason[] {
    if (!this.#escapes.has(name)) {
      const imports = this.survey.imports.filter((reach) => reach.name === name);
      this.#escapes.set(
        name,
        imports.flatMap(({ escapes }) => escapes),
      );
    }
    return this.#escapes.get(name)!;
  }

  #obstacleAt(consumer: Consumer): Reason | undefined {
    const sinks = this.#sinks;
    if (consumer.name === "Icon" && sinks.dependsOnUnseen(consumer)) {
      return because("a provider that is not seen may supply this name", consumer);
    }
    const lists = consumer.name === "Icon" ? sinks.sourcesOf(consumer) : [sinks.givenTo(consumer)];
    for (const values of lists) {
      if (!this.#obstacles.has(values)) {
        this.#obstacles.set(
          values,
          values.map((each) => this.#obstacleIn(each, consumer)).find(Boolean),
        );
      }
      if (this.#obstacles.get(values)) return this.#obstacles.get(values);
    }
  }

  #obstacleIn(value: Value, consumer: Consumer): Reason | undefined {
    if (value.kind === "absent" || value.kind === "constant") return undefined;
    if (value.kind === "hidden") return because("the icon is known only at run time", consumer);
    const glyph = this.#byNode.get(value.node)?.glyph;
    if (!glyph?.artwork.read()) {
      const text = this.artworks.at(value)
        ? "this icon also goes where a glyph cannot"
        : "this icon is known only at run time";
      return because(text, value);
    }
    return this.prune(glyph).needsDerivation
      ? because("this icon may be drawn both with and without derived weights", value)
      : undefined;
  }

  #visit(consumer: Consumer): void {
    if (this.survey.mocked.has(consumer.entry)) return;
    if (consumer.name === "defineIcon") return this.#consider(consumer, false);
    for (const value of this.#sinks.givenTo(consumer)) {
      if (value.kind === "expression") this.#consider(value, false);
    }
  }

  /** A file that another plugin has changed asks for the same glyphs, from other places. */
  #visitCopy(file: SourceFile): void {
    this.#byFile.set(file, []);
    walk(file.program, (node) => {
      const isRead =
        node.type === "Identifier"
          ? file.bindingOf(node)?.references.includes(node) &&
            parentOf(node).type !== "ExportSpecifier"
          : /^(Member|Call|Object)Expression$/.test(node.type);
      if (isRead) this.#consider({ file, node }, true);
    });
  }

  #consider({ file, node }: Place, isCopy: boolean): void {
    if (this.#byNode.has(node)) return;
    const replacement = this.#plan({ file, node }, isCopy);
    this.#byNode.set(node, replacement);
    if (!replacement) return;
    if (!this.#byFile.has(file)) this.#byFile.set(file, []);
    this.#byFile.get(file)!.push(replacement);
  }

  #plan(place: Place, isCopy: boolean): Replacement | undefined {
    const artwork = isRewritable(place.file) && this.artworks.at(place);
    if (!artwork) return undefined;
    // A stored glyph, or what `defineIcon` returns, is a glyph already, so it may go anywhere.
    const isDefinition = /^(Call|Object)Expression$/.test(place.node.type);
    const uses = findUses(this.graph, place);
    const demand = new Demand();
    let isLocal = true;
    for (const use of uses) {
      const receiver = this.flow.receiverOf(use);
      const asked = receiver && this.#sinks.demandAt(...receiver);
      if (!asked && !isDefinition) return undefined;
      demand.merge(asked ?? this.#sinks.open);
      if (!asked && !use.node) demand.whole(because("it is exported from the project", use));
      // A system with adapters takes glyphs as they are.
      if (!asked && receiver && receiver[0].name !== "defineIcon") {
        demand.whole(because("it goes to a system that may have adapters", use));
      }
      isLocal &&= use.node === place.node && receiver?.[0].name === "Icon";
    }

    if (uses.length === 0 && !isDefinition) return undefined;

    const key = artwork.id ?? place.file.path + JSON.stringify(artwork.read());
    let glyph = this.glyphs.get(key);
    if (!glyph) this.glyphs.set(key, (glyph = { artwork, demand, at: place }));
    else if (!isCopy) glyph.demand.merge(demand);
    return { ...place, glyph, isLocal: !!artwork.id && (isLocal || isDefinition) };
  }
}
