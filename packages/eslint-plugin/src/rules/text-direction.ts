import type { IconOrigin } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import { constantsIn, iconsIn, stringsIn } from "../facts/values.js";
import type { Fault } from "../fault.js";
import { makeDirectional, removeDirectionalProp, stopFlipping } from "../remedies/set-direction.js";
import { directionOf } from "../system/direction-of.js";
import type { System } from "../system/read-system.js";

/** A name that says a side of the screen, and not of the text, means just that. */
const NAMES_A_SIDE = /(^|[^a-z])(left|right|west|east)(?![a-z])|(Left|Right|West|East)(?![a-z])/;

const neverFlips = ({ icon }: IconOrigin): string =>
  `${icon} looks the same in right-to-left text, so it must not be directional.`;

function* faultsOfSystem(facts: FileFacts, system: System): Iterable<Fault> {
  const { file } = facts;
  const own = [...system.icons].flatMap(
    ([
      name,
      {
        declared,
        icons: [icon],
        isDirectional,
      },
    ]) =>
      declared.file === file && icon ? { name, node: declared.node, icon, isDirectional } : [],
  );
  const lacking = own.filter(
    ({ name, icon, isDirectional }) =>
      isDirectional === false && directionOf(icon) === "flips" && !NAMES_A_SIDE.test(name),
  );
  const names = lacking.map(({ name }) => name);
  for (const { name, node, icon } of lacking) {
    const message = `"${name}" draws ${icon.icon}, which should flip in right-to-left text. Add it to the system's \`directional\`.`;
    yield {
      node,
      subject: name,
      message,
      remedy: () => makeDirectional(facts, system, name, names),
    };
  }
  for (const { name, node, icon, isDirectional } of own) {
    if (!isDirectional || directionOf(icon) !== "never") continue;
    const remedy = () => stopFlipping(file, system, name);
    yield { node, subject: name, message: neverFlips(icon), remedy };
  }
}

function* faultsOfProps({ around, origins, file, settings }: FileFacts): Iterable<Fault> {
  for (const { prop, values, written, element, taker, isPassed } of settings) {
    if (prop !== "directional" || isPassed || !constantsIn(values).includes(true)) continue;
    const given = (key: string) => around.tracer.ownValues.inProps(element, [key]);
    const system = taker.system && around.systemAt(taker.system);
    const named = stringsIn(given("name")).flatMap((name) => system?.icons.get(name)?.icons ?? []);
    const icons = [...iconsIn(origins, given("icon")), ...named];
    if (icons.length === 0 || icons.some((icon) => directionOf(icon) !== "never")) continue;
    const remedy = () => removeDirectionalProp({ file, node: written });
    yield { node: written, subject: icons[0]!.icon, message: neverFlips(icons[0]!), remedy };
  }
}

export function* textDirection(facts: FileFacts): Iterable<Fault> {
  for (const system of facts.around.systems) yield* faultsOfSystem(facts, system);
  yield* faultsOfProps(facts);
}
