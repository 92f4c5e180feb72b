import { elementMadeBy, functionOf, isDependency, isLayer, keyOf, walk } from "@iconlayer/scan";
import type { Made, Node, Origins, Place, ServerBoundary, SourceFile } from "@iconlayer/scan";
import { callsIn, filesMentioning, type Call } from "./find-calls.js";

/** What turns elements into text or a picture on the spot: each package, and its functions that do. */
const RENDERERS: [specifier: RegExp, name: RegExp][] = [
  [/^react-dom\/(server|static)/, /^(render|prerender)/],
  [/^(@react-email\/(render|components)|react-email|jsx-email)$/, /^render(Async)?$/],
  [/^(next\/og|next\/server|@vercel\/og)$/, /^ImageResponse$/],
  [/^satori$/, /^default$/],
];
export const MAY_RENDER: RegExp =
  /react-dom\/(server|static)|(react|jsx)-email|ImageResponse|satori|resend/i;

/** An element that a server renders to a string, while the `Icon` in it is a client reference. */
export interface ServerRender {
  /** The call that renders it. */
  call: Place;
  /** The tag of the team's element. */
  tag: Node;
}

export interface StringRenders {
  /** Whether anything of the project is rendered to a string, on a server or in a browser. */
  exist: boolean;
  /** By the team's own element that is, or that leads to, the `Icon`. */
  clientIcons: Map<Node, ServerRender>;
}

/** The expression that a call renders, if it is a renderer's. */
export function renderedBy(origins: Origins, file: SourceFile, call: Call): Node | undefined {
  if (call.type === "JSXOpeningElement") return undefined;
  const [first] = call.arguments;
  // Resend renders the `react` option of `emails.send`.
  if (keyOf(call.callee) === "send" && first?.type === "ObjectExpression") {
    return first.properties.find((property) => keyOf(property) === "react");
  }
  if (!first || first.type === "Literal") return undefined;
  const origin = origins.of(file, call.callee);
  if (origin?.kind !== "package") return undefined;
  const renders = RENDERERS.some(
    ([from, name]) => from.test(origin.specifier) && name.test(origin.name),
  );
  return renders ? first : undefined;
}

/** The code that a tag, a call or a name in some markup stands for. */
function codeBehind(origins: Origins, file: SourceFile, node: Node, tag?: Node): Place | undefined {
  const callee = tag ?? (node.type === "CallExpression" ? node.callee : undefined);
  if (callee) return functionOf(origins, { file, node: callee });
  const origin = node.type === "Identifier" ? origins.of(file, node) : undefined;
  return origin?.kind === "value" && !isDependency(origin.file.path) ? origin : undefined;
}

/** The team's elements by which some markup comes to draw an `Icon` that is not the static one. */
function clientIconsIn(origins: Origins, markup: Place): Made[] {
  const found: Made[] = [];
  // What is in a package goes by the last element of the team's on the way there.
  const queue = new Map<Node, [SourceFile, Made | undefined]>([
    [markup.node, [markup.file, undefined]],
  ]);
  for (const [code, [file, through]] of queue) {
    walk(code, (node) => {
      const element = elementMadeBy(origins, file, node);
      const own = isDependency(file.path) ? through : (element ?? through);
      const tag = element?.tag;
      const origin = tag && origins.of(file, tag);
      if (isLayer(origin, "Icon") && !origin.entry.endsWith("/static") && own) found.push(own);
      const next = codeBehind(origins, file, node, tag);
      if (next && !queue.has(next.node)) queue.set(next.node, [next.file, own]);
    });
  }
  return found;
}

export function findStringRenders(origins: Origins, boundary: ServerBoundary): StringRenders {
  const renders: StringRenders = { exist: false, clientIcons: new Map() };
  for (const file of filesMentioning(origins.project, MAY_RENDER)) {
    for (const node of callsIn(file)) {
      const markup = renderedBy(origins, file, node);
      if (!markup) continue;
      renders.exist = true;
      if (!boundary.serverEntryOf(file)) continue;
      for (const element of clientIconsIn(origins, { file, node: markup })) {
        renders.clientIcons.set(element.node, { call: { file, node }, tag: element.tag });
      }
    }
  }
  return renders;
}
