import type { Attributes, Drawing } from "@iconlayer/core/internal";
import type { IconSet } from "@iconlayer/scan";
import { findRoutes, type Route } from "../imports/find-routes.js";
import { ImportedIcon } from "../imports/imported-icon.js";
import { isClientOnly } from "../imports/library-module.js";
import type { Plan, PlannedGlyph } from "../plan/plan.js";
import { plainSource, serverSetOf } from "./icon-sources.js";
import { borrowing, Kit } from "./kit.js";
import { ModuleWriter, PURE } from "./module-writer.js";
import { finishedGlyph, print } from "./print-glyph.js";
import type { Target } from "./target.js";

/** The module that holds a drawing which several glyphs have, and the weight that it is there. */
interface Home {
  owner: PlannedGlyph;
  weight: string;
}

const LEAN = { development: false, lean: true };

/** The modules that make glyphs, alone or on a component. In a lean build no drawing is in two. */
export class GlyphModules {
  #kit?: Kit;
  #homes?: Map<Drawing, Home>;

  constructor(private readonly plan: Plan) {}

  get kit(): Kit {
    return (this.#kit ??= new Kit(this.plan, this.#shipped()));
  }

  printGlyph(planned: PlannedGlyph, target: Target): string {
    const writer = new ModuleWriter(target);
    const glyph = finishedGlyph(this.plan, planned, target);
    const replace = this.#replacer(writer, planned, () => undefined);
    const { regular } = glyph.weights;
    const maker =
      target.lean && regular && !this.#homeOf(regular, planned) && this.kit.maker(glyph);
    const made = maker
      ? `${PURE} ${writer.use(maker)}(${print(regular.slice(2)).slice(1, -1)})`
      : print(glyph, replace);
    return writer.finish([`export default ${made};`]);
  }

  printCarrier(icon: ImportedIcon, set: IconSet, target: Target): string {
    const writer = new ModuleWriter(target);
    const glyph = finishedGlyph(this.plan, icon, target);
    const routes = findRoutes(icon.artwork) ?? new Map<Drawing, Route>();
    const component = writer.use(plainSource(this.plan, icon, set, target), set);
    const attacher = target.lean && this.kit.attacher(glyph, routes);
    const replace = this.#replacer(writer, icon, (drawing) => {
      const route = routes.get(drawing);
      return route && this.#borrow(writer, component, route, drawing[1]);
    });
    const call = attacher
      ? `${writer.use(attacher)}(${component})`
      : `${writer.use(borrowing("attachGlyph"))}(${component},${print(glyph, replace)})`;
    const code = writer.finish([`export default ${PURE} ${call};`]);
    // The server has only a reference to such an icon, so the client has to attach the glyph.
    return target.chooseTwin && isClientOnly(set, icon.artwork.name)
      ? `"use client";\n${code}`
      : code;
  }

  /** Gives the expression for a drawing that is not written out whole. */
  #replacer(
    writer: ModuleWriter,
    planned: PlannedGlyph,
    own: (drawing: Drawing) => string | undefined,
  ): (part: object) => string | undefined {
    const drawings = Object.values(finishedGlyph(this.plan, planned, writer.target).weights);
    return (part) => {
      const drawing = drawings.find((each) => each === part);
      const found = drawing && own(drawing);
      if (!drawing || found || !writer.target.lean) return found;
      const home = this.#homeOf(drawing, planned);
      if (home) return this.#fromHome(writer, home, drawing);
      const [tag, root, ...shapes] = drawing;
      const parts = [print(tag), this.#root(writer, root), ...shapes.map((shape) => print(shape))];
      return `[${parts.join(",")}]`;
    };
  }

  #fromHome(writer: ModuleWriter, { owner, weight }: Home, drawing: Drawing): string {
    if (!(owner instanceof ImportedIcon) || owner.isGlyph) {
      return `${writer.use({ module: owner.artwork.id!, imported: "default" })}.weights.${weight}`;
    }
    // The twin loads anywhere, in Server Components too.
    const set = serverSetOf(this.plan, owner) ?? owner.artwork.set;
    const component = writer.use(plainSource(this.plan, owner, set, writer.target), set);
    return this.#borrow(writer, component, findRoutes(owner.artwork)!.get(drawing)!, drawing[1]);
  }

  #borrow(writer: ModuleWriter, component: string, route: Route, root: Attributes): string {
    const borrow = borrowing(route.weight === "duotone" ? "borrowDuotone" : "borrowDrawing");
    const parts = [component, print(route.keys), this.#root(writer, root)];
    return `${PURE} ${writer.use(borrow)}(${parts.join(",")})`;
  }

  #root(writer: ModuleWriter, attributes: Attributes): string {
    const shared = writer.target.lean && this.kit.root(attributes);
    return shared ? writer.use(shared) : print(attributes);
  }

  /** The glyphs that a lean build has a module for. */
  #shipped(): PlannedGlyph[] {
    const { glyphs, components } = this.plan;
    return [...glyphs.values()].filter((glyph) =>
      glyph instanceof ImportedIcon
        ? glyph.isGlyph || components.carriesGlyph(glyph, true)
        : glyph.artwork.id && glyph.artwork.read(),
    );
  }

  /** Where a drawing is, if not in the glyph that asks. */
  #homeOf(drawing: Drawing, asker: PlannedGlyph): Home | undefined {
    const home = (this.#homes ??= this.#findHomes()).get(drawing);
    return home?.owner === asker ? undefined : home;
  }

  /** A drawing is at home in the icon that it was read from, or else in the first glyph with it. */
  #findHomes(): Map<Drawing, Home> {
    const { plan } = this;
    const homes = new Map<Drawing, Home>();
    // Imported icons go first. A definition takes drawings from them, so they must take none back.
    const isImported = (glyph: PlannedGlyph): number => Number(glyph instanceof ImportedIcon);
    for (const owner of this.#shipped().sort((a, b) => isImported(b) - isImported(a))) {
      if (owner instanceof ImportedIcon && !owner.isGlyph) continue;
      const { artwork } = owner;
      const own = owner instanceof ImportedIcon && owner.artwork.set.read(owner.artwork.name);
      for (const [weight, drawing] of Object.entries(finishedGlyph(plan, owner, LEAN).weights)) {
        const isOwn = own && Object.values(own.weights).includes(drawing);
        if (artwork.id && (isOwn || !homes.has(drawing))) homes.set(drawing, { owner, weight });
      }
    }
    const mayShare = plan.options.twins || plan.glyphs.size > plan.icons.size;
    for (const owner of mayShare ? plan.icons.values() : []) this.#addComponent(homes, owner);
    return homes;
  }

  #addComponent(homes: Map<Drawing, Home>, owner: ImportedIcon): void {
    if (!owner.isComponent || isClientOnly(owner.artwork.set, owner.artwork.name)) return;
    const { components } = this.plan;
    const kept = !components.obstacleToSlimming(owner) && components.weightsOf(owner)?.weights;
    for (const [drawing, { weight }] of findRoutes(owner.artwork) ?? []) {
      if (!kept || kept.has(weight)) homes.set(drawing, { owner, weight });
    }
  }
}
