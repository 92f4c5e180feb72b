import type { FileFacts } from "../facts/file-facts.js";
import type { DirectRender } from "../facts/find-direct-renders.js";
import { textOf, type Fault } from "../fault.js";
import { isNewOrigin } from "../first-release.js";
import { sourceOf } from "../facts/values.js";
import { namesOfIcon } from "../system/name-of-icon.js";
import { drawWithLayer } from "../remedies/draw-with-layer.js";

const OUT_OF_REACH = "directly, out of IconProvider's reach.";
const MIGRATE = ", or run `iconlayer migrate`";

function ofPassed({ file }: FileFacts, { node, element, libraries, icon }: DirectRender): Fault {
  const name = textOf({ file, node }).replace(/\s+/g, " ");
  const drawer = element ? `<${name}>` : `createElement(${name})`;
  const example = icon ? `, such as ${icon.icon},` : "";
  const canMigrate = element && libraries.every(({ renders }) => renders === "svg");
  const message = `${drawer} renders a library's icon${example} ${OUT_OF_REACH} Write <Icon icon={${name}} />${canMigrate ? MIGRATE : ""}.`;
  return { node, subject: drawer, message, isNew: true };
}

function ofNamed(facts: FileFacts, render: DirectRender): Fault {
  const { around, file } = facts;
  const { node, element } = render;
  const icon = render.icon!;
  const text = textOf({ file, node });
  const drawn = element!.openingElement.name === node ? `<${text}>` : text;
  const [name] = around.systemsFor(file).flatMap((system) => namesOfIcon(system, icon));
  const advice = name
    ? `Write <Icon name="${name}" /> with the system's Icon`
    : `Write <Icon icon={${text}} />${icon.source.library.renders === "svg" ? MIGRATE : ""}`;
  return {
    node,
    subject: `${sourceOf(icon)} ${icon.icon}`,
    message: `${drawn} is rendered ${OUT_OF_REACH} ${advice}.`,
    isNew: isNewOrigin(icon),
    remedy: () => drawWithLayer(facts, element!, icon),
  };
}

export const directRender = (facts: FileFacts): Fault[] =>
  facts.directRenders.map((each) => (each.isPassed ? ofPassed : ofNamed)(facts, each));
