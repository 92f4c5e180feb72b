import { SCOPE, WEIGHTS, type RuntimePart } from "@iconlayer/core/internal";
import { because, type At, type Reason } from "../collect/reason.js";
import { isFromLibrary, type Stranger, type Usage, type UsedIcon } from "../collect/usage.js";
import type { Demand } from "../demand/demand.js";
import type { Demands } from "../demand/find-demands.js";
import { findRoutes } from "./find-routes.js";

export type OwnComponent = Extract<Stranger, { kind: "own" }>;

/** Every part. The type makes a new one show up here, where it needs a rule. */
const EVERY_PART = Object.keys({
  reader: 0,
  adapters: 0,
  derivation: 0,
  states: 0,
  turns: 0,
  ids: 0,
  deferred: 0,
  reuse: 0,
  strokes: 0,
  opticalSizes: 0,
  identify: 0,
  marks: 0,
  secondaryFill: 0,
  names: 0,
} satisfies Record<RuntimePart, 0>) as RuntimePart[];

/** An icon that is read at run time may have ids, be directional or be lazy. */
const WITH_READER: RuntimePart[] = ["ids", "turns", "deferred"];
/** Beside one of these, the code that reuses a repeated icon's element is small. */
const WORTH_REUSE: RuntimePart[] = ["states", "turns", "ids"];

/** How the mark before an id is written in JSON. */
const ID_MARK = JSON.stringify(SCOPE).slice(1, -1);

/** The parts of the runtime that a build needs, each with its reasons. */
export class Parts {
  readonly reasons: Partial<Record<RuntimePart, Reason[]>> = {};
  /** The team's components that get a glyph. With the reader in the bundle, none needs one. */
  ownComponents: OwnComponent[] = [];

  has(part: RuntimePart): boolean {
    return !!this.reasons[part];
  }

  add(part: RuntimePart, reason: Reason): void {
    (this.reasons[part] ??= []).push(reason);
  }

  get unneeded(): RuntimePart[] {
    const has = (part: RuntimePart): boolean =>
      this.has(part) || (WITH_READER.includes(part) && this.has("reader"));
    return EVERY_PART.filter((part) => (part === "reuse" ? !WORTH_REUSE.some(has) : !has(part)));
  }

  addAdapters(reason: Reason): void {
    this.add("adapters", reason);
    this.add("reader", reason);
  }

  /** For an icon whose missing weights only the runtime can know. */
  addDerivationFor({ weights, derives }: Demand, at: At): void {
    const other = WEIGHTS.find((weight) => weight !== "regular" && weights.has(weight));
    if (!other || [...derives].every((each) => each === "never")) return;
    const text = `an icon that is read at run time may be asked for ${other}`;
    this.add("derivation", because(text, at));
  }
}

/** Whether a library's icon stays a component, since something else than the layer may get it. */
export const isComponent = (icon: UsedIcon): boolean =>
  isFromLibrary(icon.artwork) &&
  (icon.renders.length > 0 || !!(icon.escapes ?? icon.leaves ?? icon.pinned));

/** Only the reader can ask a component what a given class does to its own, or derive from it. */
const suits = ({ attributes }: OwnComponent, { weights, hasClass }: Demand): boolean =>
  [...weights.keys()].every((weight) => weight === "regular") &&
  !(hasClass && attributes.includes("className"));

function addStrangers(parts: Parts, usage: Usage, demands: Demands): void {
  for (const [{ strangers, at }, demand] of demands.slots) {
    for (const stranger of strangers) {
      if (stranger.kind === "own" && suits(stranger, demand)) {
        parts.ownComponents.push(stranger);
        continue;
      }
      const reason = because("the icon is known only at run time", at);
      if (stranger.kind === "foreign") parts.addAdapters(reason);
      else parts.add("reader", reason);
      if (stranger.kind === "unknown" && usage.unknownSupplier)
        parts.addAdapters(usage.unknownSupplier);
      parts.addDerivationFor(demand, at);
    }
  }
}

function addIcon(parts: Parts, icon: UsedIcon, demand: Demand): void {
  const { artwork, at } = icon;
  // A provider's replacement takes the direction of the system's icon, which is then never drawn.
  const glyph = demand.isEmpty && isFromLibrary(artwork) ? undefined : artwork.read();
  if (glyph?.directional) parts.add("turns", because(`${artwork.label} is directional`, at));
  if (demand.isEmpty) return;
  if (JSON.stringify(glyph?.weights)?.includes(ID_MARK)) {
    parts.add("ids", because(`${artwork.label} has ids`, at));
  }
  const canGetGlyph = isFromLibrary(artwork) && isComponent(icon) ? findRoutes(artwork) : glyph;
  if (!canGetGlyph) parts.addAdapters(because(`${artwork.label} needs its adapter`, at));
}

/** With the adapters in the bundle, a component gets no glyph, and so none of its derived weights. */
function addForAdapters(parts: Parts, demands: Demands): void {
  for (const [icon, demand] of demands.drawn) {
    if (demand.isEmpty || (!isComponent(icon) && icon.artwork.read())) continue;
    const { weights = {} } = icon.artwork.read() ?? {};
    const isLacking = [...demand.weights.keys()].some((weight) => !(weight in weights));
    if (isLacking) parts.addDerivationFor(demand, icon.at);
  }
}

/** The parts that the props and the icons ask for. Pruning the icons may add derivation. */
export function chooseParts(usage: Usage, demands: Demands): Parts {
  const parts = new Parts();
  const { unseenDrawer, identifies } = usage;
  if (unseenDrawer) for (const part of EVERY_PART) parts.add(part, unseenDrawer);
  if (identifies) parts.add("identify", identifies);
  for (const { level } of [...usage.sites, ...usage.providers, ...usage.systems]) {
    for (const [part, reason] of level.parts) parts.add(part, reason);
  }
  for (const { hasAdapters, level } of usage.systems) {
    if (hasAdapters) parts.addAdapters(because("a system has adapters of its own", level.at));
  }
  addStrangers(parts, usage, demands);
  for (const [icon, demand] of demands.drawn) addIcon(parts, icon, demand);
  if (parts.has("adapters")) addForAdapters(parts, demands);
  if (parts.has("reader")) parts.ownComponents = [];
  return parts;
}
