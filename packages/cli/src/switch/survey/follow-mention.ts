import { elementMadeBy, isOnlyLabelled, keyOf, nameOf, parentOf, wrapped } from "@iconlayer/scan";
import type { Library, Made, Node, Place, Tracer, Use } from "@iconlayer/scan";
import type { Site } from "../../rewrite/element-props.js";
import { receiverOf } from "../../rewrite/value-places.js";
import type { Mention } from "./find-mentions.js";

/** Where an icon ends up. */
export interface Ends {
  /** The elements that draw it: as their tag, or as the `icon` of its library's renderer. */
  sites: Site[];
  /** Where Iconlayer takes it, which draws any library alike. */
  inLayer: Place[];
  /** Where it goes out of sight. */
  lost: Place[];
}

export function siteOf({ file, node }: Made): Site {
  const element = node.type === "JSXOpeningElement" ? parentOf(node) : node;
  return { file, element: element as Site["element"] };
}

/** Whether an element is the component that draws a library's data. */
function isRenderer({ origins }: Tracer, made: Made, library: Library): boolean {
  const origin = origins.of(made.file, made.tag);
  return (
    origin?.kind === "package" &&
    origin.name === library.styling?.component &&
    !!library.renderers?.includes(origin.specifier)
  );
}

function usesOf({ file, node, form, name }: Mention, tracer: Tracer): Use[] {
  if (form === "value") return tracer.usesOf({ file, node });
  if (form === "unused") return [];
  const exported = node.type === "ExportSpecifier" ? nameOf(node.exported) : name;
  return tracer.project.importersOf(file).flatMap((each) => tracer.usesOfImport(each, exported));
}

function draws(made: Made, node: Node, library: Library, tracer: Tracer): boolean {
  if (library.renders !== "data") return made.tag === wrapped(node) || made.tag === node;
  return isRenderer(tracer, made, library) && keyOf(parentOf(wrapped(node))) === "icon";
}

function addEnd(ends: Ends, { library }: Mention, use: Use & Place, tracer: Tracer): void {
  const { file, node, path } = use;
  const receiver = receiverOf(node);
  const made = elementMadeBy(tracer.origins, file, receiver);
  const head = made?.tag ?? (receiver.type === "CallExpression" ? receiver.callee : undefined);
  if (made && path.length === 0 && draws(made, node, library, tracer))
    ends.sites.push(siteOf(made));
  else if (head && tracer.origins.of(file, head)?.kind === "layer") ends.inLayer.push(use);
  else ends.lost.push(use);
}

export function followMention(mention: Mention, tracer: Tracer): Ends {
  const ends: Ends = { sites: [], inLayer: [], lost: [] };
  for (const use of usesOf(mention, tracer)) {
    const { file, node } = use;
    const isCompared = node && parentOf(node).type === "BinaryExpression";
    // An export that nothing imports has no node either, and draws nothing here.
    if (!node && !file.isUnderstood) ends.lost.push({ file, node: file.program });
    if (node && !isCompared && !isOnlyLabelled(use))
      addEnd(ends, mention, { ...use, node }, tracer);
  }
  return ends;
}
